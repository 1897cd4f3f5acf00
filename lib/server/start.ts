import { serve } from "./serve.ts";
import { readSettings, StartError } from "./settings.ts";

/** Serves by the environment's settings until a signal ends it, or says why it cannot. */
export async function start(): Promise<void> {
  try {
    const server = await serve(readSettings(Deno.env));
    for (const signal of ["SIGINT", "SIGTERM"] as const) {
      if (signal === "SIGTERM" && Deno.build.os === "windows") continue;
      Deno.addSignalListener(signal, () => server.close().then(() => Deno.exit()));
    }
    console.log(`Scriptdeck is running at ${server.url}`);
  } catch (error) {
    if (!(error instanceof StartError)) throw error;
    console.error(`Scriptdeck cannot start. ${error.message}`);
    Deno.exit(1);
  }
}
