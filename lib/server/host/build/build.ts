import { dirname } from "node:path";
import { stop, transform } from "esbuild";
import { FOLDERS, TWIND } from "../../../../fresh.config.ts";
import { buildStyles } from "./build_styles.ts";
import { bundleIslands } from "./bundle_islands.ts";
import { bundleServer } from "./bundle_server.ts";
import { fingerprint, listFiles } from "./sources.ts";

const CLIENT = "lib/server/host/client/main.ts";

/** Writes the browser's files to `_build/public/`, and beside it the server, as one file and its workers. */
export async function build(): Promise<void> {
  const islands = modulesIn(FOLDERS.islands);
  const { files, scripts } = await bundleIslands(new Map([...islands, ["client", CLIENT]]));

  const views = [
    FOLDERS.routes,
    FOLDERS.islands,
    FOLDERS.components,
    "lib/server/host/render_page.tsx",
  ];
  const sources = views.flatMap(listFiles).map((file) => Deno.readTextFileSync(file));
  const { code } = await transform(buildStyles(sources, TWIND), { loader: "css", minify: true });

  const stylesheet = `/assets/styles-${fingerprint([code])}.css`;
  files.set(stylesheet, new TextEncoder().encode(code));
  for (const file of listFiles(FOLDERS.static)) {
    files.set(file.slice(FOLDERS.static.length), Deno.readFileSync(file));
  }

  const publicFolder = `${FOLDERS.build}/public`;
  Deno.mkdirSync(publicFolder, { recursive: true });
  for (const old of listFiles(publicFolder)) {
    if (!files.has(old.slice(publicFolder.length))) Deno.removeSync(old);
  }
  for (const [path, bytes] of files) {
    Deno.mkdirSync(dirname(publicFolder + path), { recursive: true });
    Deno.writeFileSync(publicFolder + path, bytes);
  }

  // Static imports, so that the bundler can follow them.
  const imports: string[] = [];
  const load = (file: string): string =>
    `$${imports.push(`import * as $${imports.length + 1} from "../${file}";`)}`;
  const json = JSON.stringify;
  const routeLines = [...modulesIn(FOLDERS.routes)].map(([name, f]) => `${json(name)}: ${load(f)}`);
  const islandLines = [...islands.values()].map((file) =>
    `{ exports: ${load(file)}, scripts: ${json(scripts.get(file))} }`
  );
  Deno.writeTextFileSync(
    `${FOLDERS.build}/manifest.ts`,
    `${imports.join("\n")}
export default {
  routes: {\n    ${routeLines.join(",\n    ")}\n  },
  islands: [\n    ${islandLines.join(",\n    ")}\n  ],
  clientScripts: ${json(scripts.get(CLIENT))},
  build: ${json(fingerprint([...files.keys()]))},
  assets: ${json({ "/styles.css": stylesheet })},
  publicFolder: new URL("./public/", import.meta.url),
  worker: new URL("./worker.js", import.meta.url),
  libraryWorker: new URL("./library_worker.js", import.meta.url),
};\n`,
  );
  await Promise.all([
    bundleServer("main.ts", `${FOLDERS.build}/main.js`),
    bundleServer("lib/server/work/jobs.worker.ts", `${FOLDERS.build}/worker.js`),
    bundleServer(
      "lib/server/library/worker/library.worker.ts",
      `${FOLDERS.build}/library_worker.js`,
    ),
  ]);
  await stop();
}

/** The modules below `folder`, by their path there without the extension. */
function modulesIn(folder: string): Map<string, string> {
  const files = listFiles(folder).filter((file) => /\.tsx?$/.test(file));
  return new Map(files.map((file) => [file.slice(folder.length + 1).replace(/\.tsx?$/, ""), file]));
}
