import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { listFiles } from "./support/cli.ts";
import { ROOT } from "./support/server_process.ts";

/** Every folder of source, and where it runs. Imports point down this table. */
const LAYERS = [
  ["routes", "server"],
  ["islands", "both"],
  ["components", "both"],
  ["lib/cli", "server"],
  ["lib/server", "server"],
  ["lib/browser", "browser"],
  ["lib/playback", "anywhere"],
  ["lib/workers", "anywhere"],
  ["lib/script/drop_in", "anywhere"],
  ["lib/script/convert", "anywhere"],
  ["lib/script/editing", "anywhere"],
  ["lib/script/checks", "anywhere"],
  ["lib/script/restim", "anywhere"],
  ["lib/script/steps", "anywhere"],
  ["lib/script/patterns", "anywhere"],
  ["lib/script/drawing", "anywhere"],
  ["lib/script/files", "anywhere"],
  ["lib/script/formats", "anywhere"],
  ["lib/script/options", "anywhere"],
  ["lib/script/model", "anywhere"],
];

const FILES = ["routes", "islands", "components", "lib"]
  .flatMap((top) => listFiles(`${ROOT}/${top}`, `${top}/`)).filter((file) => file !== "lib/mod.ts");

const rankOf = (file) => LAYERS.findIndex(([folder]) => file.startsWith(`${folder}/`));
const placeOf = (file) => file.startsWith("node:") ? "server" : LAYERS[rankOf(file)]?.[1];
const sourceOf = (file) => Deno.readTextFileSync(`${ROOT}/${file}`);

/** What a file imports, leaving out the examples in its comments. */
function importsOf(file) {
  const source = sourceOf(file).replace(/^ \*.*$/gm, "");
  return [...source.matchAll(/\b(?:import|export)( type)?\b(?:[^;"()]*from |\()?"([^"]+)"/g)]
    .map(([, type, target]) => ({
      file,
      typeOnly: !!type,
      target: target.startsWith(".")
        ? relative(ROOT, join(ROOT, dirname(file), target))
        : target.replace("@/", ""),
    }));
}

const IMPORTS = FILES.flatMap(importsOf);
const importsWhere = (test) =>
  IMPORTS.filter(test).map(({ file, target }) => `${file} -> ${target}`);

Deno.test("every file is in a folder of the table", () => {
  assert.deepEqual(FILES.filter((file) => rankOf(file) < 0), []);
});

Deno.test("imports point down the table", () => {
  const isUpward = ({ file, target }) => rankOf(target) >= 0 && rankOf(target) < rankOf(file);
  assert.deepEqual(importsWhere(isUpward), []);
});

Deno.test("the server and the commands never import the browser wing", () => {
  const crosses = ({ file, target }) =>
    file.startsWith("lib/") && placeOf(file) === "server" && placeOf(target) === "browser";
  assert.deepEqual(importsWhere(crosses), []);
});

Deno.test("what runs in a browser uses nothing of the server's", () => {
  const shared = FILES.filter((file) => placeOf(file) !== "server");
  assert.deepEqual(shared.filter((file) => /\bDeno\./.test(sourceOf(file))), []);
  const crosses = ({ file, target, typeOnly }) =>
    shared.includes(file) && !typeOnly && placeOf(target) === "server";
  assert.deepEqual(importsWhere(crosses), []);
});

Deno.test("no files import each other in a circle, even for types", () => {
  const targets = Map.groupBy(IMPORTS, ({ file }) => file);
  const seen = new Set();
  const circles = [];
  function follow(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" -> "));
    if (seen.has(file)) return;
    seen.add(file);
    for (const { target } of targets.get(file) ?? []) follow(target, [...path, file]);
  }
  for (const file of FILES) follow(file, []);
  assert.deepEqual(circles, []);
});

Deno.test("every dependency comes from npm", () => {
  const { imports } = JSON.parse(sourceOf("deno.json"));
  assert.deepEqual(Object.values(imports).filter((target) => !target.startsWith("npm:")), ["./"]);
});
