/** Set by bundle.mjs: true in the static site, whose engine runs in the browser, and false in `gridloom studio`. */
declare const ON_SITE: boolean;
