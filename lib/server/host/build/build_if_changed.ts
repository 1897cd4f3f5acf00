import { dirname } from "node:path";
import { fingerprint, listFiles } from "./sources.ts";

/**
 * Calls `build` unless `stampFile` shows that it was last called for these very `sources`. Loading
 * the bundler takes longer than that check, so `build` should import it only when it is called.
 */
export async function buildIfChanged(
  stampFile: string,
  sources: readonly string[],
  build: () => Promise<void>,
): Promise<void> {
  const files = sources.flatMap(listFiles);
  const stamp = fingerprint(files.flatMap((file) => [file, Deno.readFileSync(file)]));
  if (stamp === await Deno.readTextFile(stampFile).catch(() => "")) return;
  Deno.mkdirSync(dirname(stampFile), { recursive: true });
  // A build that fails halfway must not pass for the one before it.
  Deno.writeTextFileSync(stampFile, "");
  await build().catch((error) => {
    // The bundler has printed its own errors.
    if (!error.errors) throw error;
    Deno.exit(1);
  });
  Deno.writeTextFileSync(stampFile, stamp);
}
