// What `npm pack` and a git install run: the build, and the package's own files beside it. Deno
// does not run TypeScript under node_modules, so all of it is bundled.
import { existsSync, readdirSync } from "node:fs";
import { stop } from "esbuild";
import ts from "typescript";
import { FOLDERS } from "../fresh.config.ts";
import { bundleServer } from "../lib/server/host/build/bundle_server.ts";
import "./build.ts";

const folder = `${FOLDERS.build}/package`;
if (existsSync(folder)) Deno.removeSync(folder, { recursive: true });
await bundleServer("tasks/package/scriptdeck.ts", `${folder}/scriptdeck.js`);
await bundleServer("tasks/package/command_line.ts", `${folder}/command_line.js`);
await bundleServer("lib/mod.ts", `${folder}/mod.js`);
await stop();
writeTypes("lib/mod.ts", `${folder}/types`);

Deno.writeTextFileSync(`${folder}/LICENSES.txt`, licencesIn(`${FOLDERS.build}/main.js`));

/** The licences of the packages in a bundle, which names each of its sources in a comment. */
function licencesIn(bundle: string): string {
  const sources = Deno.readTextFileSync(bundle).matchAll(
    /(?<=^\/\/ ).*node_modules\/((?:@[^/]+\/)?[^/]+)/gm,
  );
  return [...new Map([...sources].map(([path, name]) => [name, path]))].map(([name, path]) => {
    const file = readdirSync(path).find((file) => /^licen[cs]e/i.test(file));
    const text = file
      ? Deno.readTextFileSync(`${path}/${file}`)
      : `Licence: ${JSON.parse(Deno.readTextFileSync(`${path}/package.json`)).license}`;
    return `# ${name}\n\n${text.trim()}\n`;
  }).join("\n");
}

/** Writes the declarations that can be reached from `entry`. */
function writeTypes(entry: string, outDir: string): void {
  const program = ts.createProgram([entry], {
    outDir,
    rootDir: "lib",
    declaration: true,
    emitDeclarationOnly: true,
    allowImportingTsExtensions: true,
    // `deno task check` has done that, with the libraries that this version of TypeScript lacks.
    noCheck: true,
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const emitted = new Map<string, string>();
  program.emit(undefined, (path, text) => emitted.set(path, text));
  const wanted = new Set([`${outDir}/mod.d.ts`]);
  for (const path of wanted) {
    const text = emitted.get(path)!.replace(/from "(\.[^"]+)\.ts"/g, (_, module) => {
      wanted.add(new URL(`${module}.d.ts`, `file:///${path}`).pathname.slice(1));
      return `from "${module}.js"`;
    });
    Deno.mkdirSync(path.replace(/[^/]*$/, ""), { recursive: true });
    Deno.writeTextFileSync(path, text);
  }
}
