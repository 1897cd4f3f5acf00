import { relative, resolve } from "node:path";
import * as esbuild from "esbuild";

export interface Bundle {
  /** The bytes of each output, by its URL path. */
  files: Map<string, Uint8Array>;
  /** For each island, the URL of its entry and then of everything that the entry imports. */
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

/** Bundles one entry for each of the `islands` (name and file), with shared code split off. */
export async function bundleIslands(islands: ReadonlyMap<string, string>): Promise<Bundle> {
  const entries: esbuild.Plugin = {
    name: "island entries",
    setup(build) {
      build.onResolve({ filter: /^island:/ }, ({ path }) => ({
        path: path.slice("island:".length),
        namespace: "island",
      }));
      build.onLoad({ filter: /./, namespace: "island" }, ({ path: name }) => ({
        resolveDir: Deno.cwd(),
        contents: `import * as exports from "./${islands.get(name)}";
          import { hydrateIslands } from "./lib/server/host/hydrate.ts";
          hydrateIslands(${JSON.stringify(name)}, exports);`,
      }));
    },
  };
  const files = new Map<string, Uint8Array>();
  const { outputFiles, metafile } = await esbuild.build({
    ...BROWSER,
    entryPoints: [...islands.keys()].map((name) => ({ in: `island:${name}`, out: name })),
    plugins: [entries, workers(files)],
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
    if (!entryPoint?.startsWith("island:")) continue;
    scripts.set(entryPoint.slice("island:".length), [...withImports(output)].map((p) => `/${p}`));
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
