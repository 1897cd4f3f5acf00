import { relative, resolve } from "node:path";
import type * as esbuild from "esbuild";

/** The outputs that `output` imports at once, with itself first. */
export function withImports(
  metafile: esbuild.Metafile,
  output: string,
  found: Set<string> = new Set(),
): Set<string> {
  found.add(output);
  for (const { path, kind } of metafile.outputs[output].imports) {
    if (kind === "import-statement" && !found.has(path)) withImports(metafile, path, found);
  }
  return found;
}

/**
 * esbuild makes a chunk for each set of entries that share a file, so a page would load dozens of
 * tiny files, which compress badly. This plugin makes one chunk of what all the entries of a group
 * have in common: an entry that needs any of it is made to import all of it. `trial` describes a
 * build without the plugin. A file that fits several groups goes to the first.
 */
export function mergeChunks(
  trial: esbuild.Metafile,
  groups: readonly (readonly string[])[],
): esbuild.Plugin {
  const filesByEntry = new Map<string, Set<string>>();
  for (const [output, { entryPoint }] of Object.entries(trial.outputs)) {
    if (!entryPoint) continue;
    const files = [...withImports(trial, output)].flatMap((chunk) =>
      Object.keys(trial.outputs[chunk].inputs)
    );
    // A package's files go with the files that import them.
    filesByEntry.set(entryPoint, new Set(files.filter((file) => !file.includes("node_modules/"))));
  }

  const taken = new Set(filesByEntry.keys());
  const chunks = groups.map(([first, ...others]) => {
    const common = [...filesByEntry.get(first)!].filter((file) =>
      !taken.has(file) && others.every((entry) => filesByEntry.get(entry)!.has(file))
    );
    for (const file of common) taken.add(file);
    return common;
  });

  return {
    name: "merge chunks",
    setup(build) {
      build.onLoad({ filter: /\.tsx?$/ }, async ({ path }) => {
        const needed = filesByEntry.get(relative(".", path).replaceAll("\\", "/"));
        if (!needed) return undefined;
        const imports = chunks.filter((chunk) => chunk.some((file) => needed.has(file))).flat()
          .map((file) => `import ${JSON.stringify(resolve(file))};`);
        const contents = [await Deno.readTextFile(path), ...imports].join("\n");
        return { contents, loader: path.endsWith("x") ? "tsx" : "ts" };
      });
    },
  };
}
