import { relative, resolve } from "node:path";
import * as esbuild from "esbuild";
import { mergeChunks, withImports } from "./merge_chunks.ts";
import { SHARED_CHUNKS } from "../../../../fresh.config.ts";

export interface Bundle {
  /** The bytes of each output, by its URL path. */
  files: Map<string, Uint8Array>;
  /** For each entry's file, the URL of its bundle and then of everything that it imports. */
  scripts: Map<string, string[]>;
}

/** What every bundle has in common, the server's too. */
export const COMMON = {
  bundle: true,
  format: "esm",
  target: "es2022",
  jsx: "automatic",
  jsxImportSource: "preact",
  tsconfigRaw: {},
  alias: { "@": resolve(".") },
} satisfies esbuild.BuildOptions;

const BROWSER = {
  ...COMMON,
  minify: true,
  outdir: "assets",
  entryNames: "[name]-[hash]",
  write: false,
} as const;

/** Bundles the browser's `entries` (name and file), with shared code split off. */
export async function bundleIslands(entries: ReadonlyMap<string, string>): Promise<Bundle> {
  const files = new Map<string, Uint8Array>();
  const options = {
    ...BROWSER,
    entryPoints: [...entries].map(([name, file]) => ({ in: file, out: name })),
    splitting: true,
    metafile: true as const,
  };
  const trial = await esbuild.build({ ...options, minify: false });
  const groups = SHARED_CHUNKS.map((names) => names.map((name) => entries.get(name)!));
  const { outputFiles, metafile } = await esbuild.build({
    ...options,
    plugins: [workers(files), mergeChunks(trial.metafile, groups)],
  });
  for (const file of outputFiles) files.set(urlOf(file), file.contents);

  const scripts = new Map<string, string[]>();
  for (const [output, { entryPoint }] of Object.entries(metafile.outputs)) {
    if (entryPoint) {
      scripts.set(
        entryPoint,
        [...withImports(metafile, output)].map((path) => `/${path}`),
      );
    }
  }
  return { files, scripts };
}

const WORKER_URL = /new URL\(\s*"([^"]+\.worker\.ts)",\s*import\.meta\.url,?\s*\)/g;

/** Bundles each worker that `worker_addresses.ts` names into `files`, and fills in its address. */
function workers(files: Map<string, Uint8Array>): esbuild.Plugin {
  return {
    name: "workers",
    setup(build) {
      build.onLoad({ filter: /worker_addresses\.ts$/ }, async ({ path }) => {
        let contents = await Deno.readTextFile(path);
        for (const [expression, worker] of [...contents.matchAll(WORKER_URL)]) {
          const entryPoints = [resolve(path, "..", worker)];
          const [file] = (await esbuild.build({ ...BROWSER, entryPoints })).outputFiles;
          files.set(urlOf(file), file.contents);
          contents = contents.replace(expression, `"${urlOf(file)}"`);
        }
        return { contents, loader: "ts" };
      });
    },
  };
}

function urlOf({ path }: esbuild.OutputFile): string {
  return `/${relative(".", path).replaceAll("\\", "/")}`;
}
