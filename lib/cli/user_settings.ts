import { loadEnvFile, notesOnMisnamedFile } from "../server/startup/env_file.ts";
import type { Environment } from "../server/startup/settings.ts";
import { say } from "./terminal.ts";

/** What `read` makes of the environment and the `.env` file, which the server would read too. */
export function userSettings<T>(read: (env: Environment) => T): T {
  for (const note of [...notesOnMisnamedFile(), ...loadEnvFile()]) say(note);
  return read(Deno.env);
}
