// Bundles src/ into dist/, with the licences of the packages that end up in it.
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: [
    { in: "src/main.tsx", out: "studio" },
    { in: "src/styles/index.css", out: "studio" },
  ],
  outdir: "dist",
  assetNames: "[name]",
  loader: { ".woff2": "file" },
  target: "es2022",
  bundle: true,
  minify: true,
  legalComments: "none",
  metafile: true,
});

const packageOf = (path) => path.match(/^node_modules\/((@[^/]+\/)?[^/]+)/)?.[1] ?? [];
const notices = [...new Set(Object.keys(metafile.inputs).flatMap(packageOf))].sort().map((name) => {
  const file = readdirSync(`node_modules/${name}`).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name}\n\n${readFileSync(`node_modules/${name}/${file}`, "utf8").trim()}\n`;
});
writeFileSync("dist/licences.txt", notices.join(`\n${"-".repeat(80)}\n\n`));
copyFileSync("src/icon.svg", "dist/icon.svg");
// The build takes this file for the sign that the bundle is whole.
copyFileSync("src/index.html", "dist/index.html");
