import { resolve } from "node:path";
import * as esbuild from "esbuild";

/** Bundles `entry` with its dependencies into `outfile`, which then needs nothing but Deno. */
export async function bundleServer(entry: string, outfile: string): Promise<void> {
  await esbuild.build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: "esm",
    target: "es2023",
    external: ["node:*"],
    tsconfigRaw: {},
    alias: { "@": resolve(".") },
  });
}
