import assert from "node:assert/strict";
import { dirname, join, relative } from "node:path";
import { listFiles } from "./support/cli.ts";
import { ROOT } from "./support/server_process.ts";

/** The layout table of the architecture notes: each folder, and where it runs. */
const LAYERS = [
  ...Deno.readTextFileSync(`${ROOT}/docs/architecture.md`).matchAll(
    /^\| `([\w/]+)\/` +\|.*\| (\w+) +\|$/gm,
  ),
]
  .map(([, folder, runsIn]) => ({ folder, runsIn }));

const FILES = ["routes", "islands", "components", "lib"]
  .flatMap((top) => listFiles(`${ROOT}/${top}`, `${top}/`)).filter((file) => file !== "lib/mod.ts");

function rankOf(file: string): number {
  return LAYERS.findIndex(({ folder }) => file.startsWith(`${folder}/`));
}

/** What a file imports, leaving out the examples in its comments. */
function importsOf(file: string) {
  const source = Deno.readTextFileSync(`${ROOT}/${file}`).replace(/^ \*.*$/gm, "");
  return [...source.matchAll(/\b(?:import|export)( type)?\b(?:[^;"()]*from |\()?"([^"]+)"/g)].map((
    [, type, target],
  ) => ({
    typeOnly: !!type,
    target: target.startsWith(".")
      ? relative(ROOT, join(ROOT, dirname(file), target))
      : target.replace("@/", ""),
  }));
}

Deno.test("every file is in a folder of the architecture's table", () => {
  assert.deepEqual(FILES.filter((file) => rankOf(file) < 0), []);
});

Deno.test("imports point down that table", () => {
  const upward = FILES.flatMap((file) =>
    importsOf(file).filter(({ target }) => rankOf(target) >= 0 && rankOf(target) < rankOf(file))
      .map(({ target, typeOnly }) => `${file} -> ${typeOnly ? "type " : ""}${target}`)
  );
  // As in Fresh, the host's context is typed with the app's own state.
  assert.deepEqual(upward, [
    "lib/server/host/create_app.ts -> type lib/server/state.ts",
    "lib/server/host/types.ts -> type lib/server/state.ts",
  ]);
});

Deno.test("what runs in a browser uses nothing of the server's", () => {
  const isServer = (file: string) =>
    LAYERS[rankOf(file)]?.runsIn === "Server" || file.startsWith("node:");
  const shared = FILES.filter((file) => !isServer(file));
  assert.deepEqual(
    shared.filter((file) => /\bDeno\./.test(Deno.readTextFileSync(`${ROOT}/${file}`))),
    [],
  );
  assert.deepEqual(
    shared.filter((file) =>
      importsOf(file).some(({ target, typeOnly }) => !typeOnly && isServer(target))
    ),
    [],
  );
});

Deno.test("every dependency comes from npm", () => {
  const { imports } = JSON.parse(Deno.readTextFileSync(`${ROOT}/deno.json`));
  assert.deepEqual(Object.values(imports).filter((target) => !target.startsWith("npm:")), ["./"]);
});
