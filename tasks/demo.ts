// `deno task demo`: a throwaway catalog and library with samples, a simulated Handy to play them on,
// and a simulated video player to follow.
import { describeUpload } from "../lib/server/catalog/describe_upload.ts";
import { newIdentity } from "../lib/server/access/tokens.ts";
import { signInLink } from "../lib/server/startup/greeting.ts";
import { hideSignalNotice } from "../lib/server/startup/hide_signal_notice.ts";
import { serve } from "../lib/server/startup/serve.ts";
import { readSettings } from "../lib/server/startup/settings.ts";
import { StartError } from "../lib/server/startup/start_error.ts";
import { HandySimulator } from "../tests/support/handy_simulator.ts";
import { MpcSimulator } from "../tests/support/players/mpc_simulator.ts";
import { samples } from "../lib/script/patterns/samples.ts";
import { writeDemoLibrary } from "./demo_library.ts";

const handy = new HandySimulator({ delayMs: 30, jitterMs: 15 });
const player = await new MpcSimulator().start();
const folder = Deno.makeTempDirSync({ prefix: "scriptdeck-demo-" });
addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
Deno.addSignalListener("SIGINT", () => Deno.exit());
for (const signal of Deno.build.os === "windows" ? [] : ["SIGTERM", "SIGHUP"] as const) {
  Deno.addSignalListener(signal, () => Deno.exit());
}

hideSignalNotice();

try {
  writeDemoLibrary(`${folder}/Videos`);
  player.playback.change({ location: `${folder}/Videos/Coast/Harbour.webm` });
  // Only the port is taken from the environment, so the demo cannot touch a real catalog.
  const env = {
    ...handy.env,
    DATA_DIR: `${folder}/data`,
    MEDIA_DIRS: `${folder}/Videos`,
    PLAYERS: player.setting,
    PORT: Deno.env.get("PORT") || ownPortOrAny(),
  };
  const server = await serve(readSettings(new Map(Object.entries(env))));
  for (const script of samples()) {
    const bytes = new TextEncoder().encode(JSON.stringify(script));
    const upload = describeUpload([{ name: `${script.metadata?.title}.funscript`, bytes }]);
    await server.catalog.add([{ upload, ...newIdentity() }]);
  }
  // Under another name than Scriptdeck's usual one, it shares no sign-in with that.
  const url = server.url.replace("127.0.0.1", "localhost");
  console.log(`The demo is running at ${url}

1. Open this link, which signs you in and shows the library:
   ${signInLink(url, server.newAdminToken!)}
2. Under Devices, connect The Handy with the key ${handy.options.connectionKey}.
3. Choose a video and press ▶ below it. Watch the simulated Handy move, in another window:
   ${handy.url}

There is more to try:
- "Open in the editor" is beside a video, and further down on the page of a script.
- "Catalog" has sample scripts to play, change and convert.
- "Follow" makes the Handy follow a simulated video player, MPC. Press Follow, and then ▶.

Ctrl-C ends the demo and deletes everything in it.`);
} catch (error) {
  if (!(error instanceof StartError)) throw error;
  console.error(`The demo cannot start. ${error.message}`);
  Deno.exit(1);
}

/** On Scriptdeck's own port, the browser would later try the demo's key on the real service. */
function ownPortOrAny(): string {
  try {
    Deno.listen({ hostname: "127.0.0.1", port: 8001 }).close();
    return "8001";
  } catch {
    return "0";
  }
}
