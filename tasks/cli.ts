// `deno task cli`: runs a command from a bundle, which is made again whenever a source has changed.
// Loading the sources as hundreds of modules would take several times as long as most commands do.
import { buildIfChanged } from "../lib/server/host/build/build_if_changed.ts";

const SOURCE = "lib/cli/run_command.ts";
const BUNDLE = "_build/cli.js";

/** The bundle, or else the source, for a user who may not write to the project's folder. */
async function currentEntry(): Promise<string> {
  try {
    await buildIfChanged("_build/cli.stamp", ["lib", "deno.lock", "package.json"], async () => {
      const { bundleAlone } = await import("../lib/server/host/build/bundle_server.ts");
      await bundleAlone(SOURCE, BUNDLE);
    });
    return BUNDLE;
  } catch (error) {
    if (["EACCES", "EPERM", "EROFS"].includes((error as { code: string }).code)) return SOURCE;
    throw error;
  }
}

// Deno would load the whole source first if it could tell the address from this line.
const { runCommand } = await import(`../${await currentEntry()}`);
Deno.exit(await runCommand(Deno.args.length ? Deno.args : ["help"]));
