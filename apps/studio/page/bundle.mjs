// Bundles src/ into dist/, with the licences of the packages that end up in it. With the arguments ENGINE and SITE, it
// makes the static site in the folder SITE instead, round the WebAssembly in the folder ENGINE.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const [engine, folder = "dist"] = process.argv.slice(2);
const common = { outdir: folder, target: "es2022", bundle: true, minify: true, legalComments: "none" };
rmSync(folder, { recursive: true, force: true });
const { metafile } = await build({
  ...common,
  define: { ON_SITE: String(engine !== undefined) },
  entryPoints: [
    { in: "src/main.tsx", out: "studio" },
    { in: "src/styles/index.css", out: "studio" },
  ],
  assetNames: "[name]",
  loader: { ".woff2": "file" },
  metafile: true,
});

const packageOf = (path) => path.match(/^node_modules\/((@[^/]+\/)?[^/]+)/)?.[1] ?? [];
const notices = [...new Set(Object.keys(metafile.inputs).flatMap(packageOf))].sort().map((name) => {
  const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
});
if (engine) notices.push(readFileSync(`${engine}/licences.txt`, "utf8"));
writeFileSync(`${folder}/licences.txt`, notices.join(`\n${"-".repeat(80)}\n\n`));
copyFileSync("src/icon.svg", `${folder}/icon.svg`);

let page = readFileSync("src/index.html", "utf8");
if (engine) {
  await build({ ...common, entryPoints: ["src/site/worker.ts"], format: "esm", external: ["./engine.js"] });
  for (const file of ["engine.js", "engine.wasm"]) copyFileSync(`${engine}/${file}`, `${folder}/${file}`);
  // The local server sends such a policy as a header.
  const policy =
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'; " +
    "img-src 'self' blob:; base-uri 'none'; form-action 'none'";
  page = page.replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${policy}">\n    <title>`);
}
// The build takes this file for the sign that the bundle is whole.
writeFileSync(`${folder}/index.html`, page);
