// `deno task demo`: a throwaway catalog and library with samples, and a simulated Handy to play them on.
import { describeUpload } from "../lib/server/catalog/describe_upload.ts";
import { newIdentity } from "../lib/server/access/tokens.ts";
import { serve } from "../lib/server/startup/serve.ts";
import { readSettings } from "../lib/server/startup/settings.ts";
import { StartError } from "../lib/server/startup/start_error.ts";
import { HandySimulator } from "../tests/support/handy_simulator.ts";
import { samples } from "../lib/script/patterns/samples.ts";
import { writeDemoLibrary } from "./demo_library.ts";

const handy = new HandySimulator({ delayMs: 30, jitterMs: 15 });
const folder = Deno.makeTempDirSync({ prefix: "scriptdeck-demo-" });
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
Deno.addSignalListener("SIGINT", () => Deno.exit());
if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", () => Deno.exit());

try {
  writeDemoLibrary(`${folder}/Videos`);
  // Only the port is taken from the environment, so the demo cannot touch a real catalog.
  const env = {
    ...handy.env,
    DATA_DIR: `${folder}/data`,
    MEDIA_DIRS: `${folder}/Videos`,
    PORT: Deno.env.get("PORT"),
  };
  const server = await serve(readSettings(new Map(Object.entries(env))));
  for (const script of samples()) {
    const bytes = new TextEncoder().encode(JSON.stringify(script));
    const upload = describeUpload([{ name: `${script.metadata?.title}.funscript`, bytes }]);
    await server.catalog.add([{ upload, ...newIdentity() }]);
  }
  console.log(`The demo is running at ${server.url}
Open a script, connect with the key ${handy.options.connectionKey}, and press Play.
Sign in and open its library: ${server.url}/admin/sign-in?token=${server.newAdminToken}
Watch the simulated Handy at ${handy.url}
Ctrl-C ends the demo and deletes its catalog.`);
} catch (error) {
  if (!(error instanceof StartError)) throw error;
  console.error(`The demo cannot start. ${error.message}`);
  Deno.exit(1);
}
