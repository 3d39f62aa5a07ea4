// node validate.mjs FILE: prints, as a JSON list, what the Khronos validator finds in a .glb or Ajv in a level file.
import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";
import gltf from "gltf-validator";

async function gltfFindings(bytes) {
  const report = await gltf.validateBytes(new Uint8Array(bytes));
  // An entity is an empty node on purpose.
  return report.issues.messages.filter((message) => message.code !== "NODE_EMPTY");
}

function levelFindings(bytes) {
  const schema = JSON.parse(readFileSync(new URL("../../docs/level.schema.json", import.meta.url)));
  const validate = new Ajv().compile(schema);
  return validate(JSON.parse(bytes)) ? [] : validate.errors;
}

const file = process.argv[2];
const findings = file.endsWith(".glb") ? gltfFindings : levelFindings;
console.log(JSON.stringify(await findings(readFileSync(file))));
