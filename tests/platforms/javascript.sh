# shellcheck shell=bash disable=SC2154
build wasm tests/readers/node_modules/.package-lock.json
cp "$root"/examples/phaser/{game.js,index.html,package.json,package-lock.json} "$root/tests/platforms/javascript_test.mjs" .
npm install --silent --ignore-scripts --no-audit --no-fund "$root/out/gridloom-$version.tgz"
node --expose-gc javascript_test.mjs "$root"
# The manual's examples, which that test has written out, must suit the package's types.
npx tsc --strict --checkJs --noEmit --target es2022 --module nodenext manual.mjs
CHROMIUM=$(command -v "${CHROMIUM:-chromium}") node "$root/tests/platforms/javascript_page.mjs" | expect_maze
