import { reportScans } from "../library/scan/report_scans.ts";
import { serve } from "./serve.ts";
import { readSettings, StartError } from "./settings.ts";

/** Deno Deploy ends an instance five seconds after its signal. */
const DRAIN_MS = 4500;

/** Serves by the environment's settings until a signal ends it, or says why it cannot. */
export async function start(): Promise<void> {
  try {
    const settings = readSettings(Deno.env);
    const server = await serve(settings, console.log);
    for (const signal of ["SIGINT", "SIGTERM"] as const) {
      if (signal === "SIGTERM" && Deno.build.os === "windows") continue;
      Deno.addSignalListener(signal, () => {
        setTimeout(() => Deno.exit(), DRAIN_MS);
        server.close().then(() => Deno.exit());
      });
    }
    const lines = [`Scriptdeck is running at ${server.url}`];
    const signIn = `${settings.publicUrl ?? server.url}/admin/sign-in?token=`;
    if (server.newAdminToken) {
      lines.push(
        "Sign in as the admin with this link. Keep it, since it is shown only once:",
        signIn + server.newAdminToken,
      );
    } else if (server.library) {
      lines.push(
        "This link signs you in and opens the library. It works once, within an hour:",
        signIn + server.admin.newOneTimeToken(),
      );
    }
    if (server.library) reportScans(server.library.scanner, console.log);
    console.log(lines.join("\n"));
  } catch (error) {
    if (!(error instanceof StartError)) throw error;
    console.error(`Scriptdeck cannot start. ${error.message}`);
    Deno.exit(1);
  }
}
