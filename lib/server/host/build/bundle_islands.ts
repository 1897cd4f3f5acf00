import { relative, resolve } from "node:path";
import * as esbuild from "esbuild";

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
  const { outputFiles, metafile } = await esbuild.build({
    ...BROWSER,
    entryPoints: [...entries].map(([name, file]) => ({ in: file, out: name })),
    plugins: [workers(files)],
    splitting: true,
    metafile: true,
  });
  for (const file of outputFiles) files.set(urlOf(file), file.contents);

  const withImports = (output: string, found = new Set<string>()): Set<string> => {
    found.add(output);
    for (const { path, kind } of metafile.outputs[output].imports) {
      if (kind === "import-statement" && !found.has(path)) withImports(path, found);
    }
    return found;
  };
  const scripts = new Map<string, string[]>();
  for (const [output, { entryPoint }] of Object.entries(metafile.outputs)) {
    if (entryPoint) scripts.set(entryPoint, [...withImports(output)].map((path) => `/${path}`));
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
