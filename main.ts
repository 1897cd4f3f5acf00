import { serve } from "./lib/server/serve.ts";
import { readSettings, StartError } from "./lib/server/settings.ts";

try {
  const server = await serve(readSettings(Deno.env));
  console.log(`Scriptdeck is running at ${server.url}`);
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    if (signal === "SIGTERM" && Deno.build.os === "windows") continue;
    Deno.addSignalListener(signal, () => server.close().then(() => Deno.exit()));
  }
} catch (error) {
  if (!(error instanceof StartError)) throw error;
  console.error(`Scriptdeck cannot start. ${error.message}`);
  Deno.exit(1);
}
