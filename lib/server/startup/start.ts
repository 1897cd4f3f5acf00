import { reportScans } from "../library/scan/report_scans.ts";
import { loadEnvFile } from "./env_file.ts";
import { greeting } from "./greeting.ts";
import { hideSignalNotice } from "./hide_signal_notice.ts";
import { serve } from "./serve.ts";
import { readSettings } from "./settings.ts";
import { StartError } from "./start_error.ts";

/** Deno Deploy ends an instance five seconds after its signal. */
const DRAIN_MS = 4500;

/** Serves by the settings until a signal ends it, or says why it cannot. */
export async function start(): Promise<void> {
  try {
    for (const note of loadEnvFile()) console.error(note);
    hideSignalNotice();
    const settings = readSettings(Deno.env);
    const server = await serve(settings, console.log);
    for (const signal of ["SIGINT", "SIGTERM"] as const) {
      if (signal === "SIGTERM" && Deno.build.os === "windows") continue;
      Deno.addSignalListener(signal, () => {
        setTimeout(() => Deno.exit(), DRAIN_MS);
        server.close().then(() => Deno.exit());
      });
    }
    const { url, admin, library, newAdminToken } = server;
    // The library and the players show nothing to someone who is not signed in.
    const needsSignIn = !newAdminToken && (library || settings.players.length);
    const oneTimeToken = needsSignIn ? admin.newOneTimeToken() : undefined;
    console.log(greeting(settings, { url, hasAdmin: admin.exists, newAdminToken, oneTimeToken }));
    if (library) reportScans(library.scanner, console.log);
  } catch (error) {
    if (!(error instanceof StartError)) throw error;
    console.error(`Scriptdeck cannot start. ${error.message}`);
    Deno.exit(1);
  }
}
