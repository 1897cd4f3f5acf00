// `deno task build`: builds unless the last build was of these very sources.
import { existsSync } from "node:fs";
import { FOLDERS, SOURCES } from "../fresh.config.ts";
import { fingerprint, listFiles } from "../lib/server/host/build/sources.ts";

const stampFile = `${FOLDERS.build}/stamp`;
const stamp = fingerprint(SOURCES.flatMap(listFiles).flatMap((f) => [f, Deno.readFileSync(f)]));

if (!existsSync(stampFile) || Deno.readTextFileSync(stampFile) !== stamp) {
  // Loading the bundler takes longer than the check above, so it waits until it is needed.
  const { build } = await import("../lib/server/host/build/build.ts");
  if (existsSync(stampFile)) Deno.removeSync(stampFile);
  await build().catch((error) => {
    // The bundler has printed its own errors.
    if (!error.errors) throw error;
    Deno.exit(1);
  });
  Deno.writeTextFileSync(stampFile, stamp);
}
