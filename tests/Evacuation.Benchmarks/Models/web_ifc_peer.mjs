// Opens and meshes a model with web-ifc several times, and prints the seconds of each.
// usage: node web_ifc_peer.mjs FOLDER_WITH_NODE_MODULES RUNS MODEL
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const [folder, runs, path] = process.argv.slice(2);
const { IfcAPI, LogLevel } = createRequire(resolve(folder, 'index.js'))('web-ifc');
const api = new IfcAPI();
await api.Init();
api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);

const seconds = [];
for (let run = 0; run < Number(runs); run++) {
  const start = performance.now();
  const model = api.OpenModel(readFileSync(path));
  let meshes = 0;
  api.StreamAllMeshes(model, () => meshes++);
  seconds.push((performance.now() - start) / 1000);
  api.CloseModel(model);
  if (meshes === 0) throw new Error(`web-ifc made no mesh of ${path}`);
}
console.log(seconds.join(' '));
