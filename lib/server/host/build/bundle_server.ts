import { isBuiltin } from "node:module";
import * as esbuild from "esbuild";
import { COMMON } from "./bundle_islands.ts";

/** Deno knows Node's modules only as `node:NAME`. */
const nodeModules: esbuild.Plugin = {
  name: "node modules",
  setup(build) {
    build.onResolve(
      { filter: /^[\w:/]+$/ },
      ({ path }) =>
        isBuiltin(path) ? { path: path.replace(/^(node:)?/, "node:"), external: true } : undefined,
    );
  },
};

/** Bundles `entry` with its dependencies into `outfile`, which then needs nothing but Deno. */
export async function bundleServer(entry: string, outfile: string): Promise<void> {
  await esbuild.build({
    ...COMMON,
    entryPoints: [entry],
    outfile,
    // Not minified, so that a stack trace in a log can be read.
    define: { "process.env.NODE_ENV": '"production"' },
    external: ["pg-native"],
    plugins: [nodeModules],
    // `pg` is CommonJS, and loads Node's modules with `require`.
    banner: { js: "const require = (name) => globalThis.process.getBuiltinModule(name);" },
  });
}

/** Makes one bundle and stops the bundler. The file is replaced whole, as it may be in use. */
export async function bundleAlone(entry: string, outfile: string): Promise<void> {
  const unfinished = `${outfile}.${Deno.pid}`;
  await bundleServer(entry, unfinished);
  await esbuild.stop();
  Deno.renameSync(unfinished, outfile);
}
