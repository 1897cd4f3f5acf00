import { FOLDERS } from "../../fresh.config.ts";
import {
  type Environment,
  hostAndPort,
  readSettings,
  SETTING_NAMES,
  StartError,
} from "./settings.ts";

/**
 * The flags for `deno run` that let the server read its settings and its build, keep its data and
 * listen on its port. It can start no program and reach no other host.
 */
export function serverPermissions(env: Environment): string[] {
  // `motion` reads NODE_ENV when it loads.
  const flags = ["--no-prompt", `--allow-env=${[...SETTING_NAMES, "NODE_ENV"]}`];
  try {
    const { host, port, dataDir } = readSettings(env);

    flags.push(
      `--allow-net=${hostAndPort(host, port)}`,
      `--allow-read=${FOLDERS.build},${dataDir}`,
      `--allow-write=${dataDir}`,
    );
  } catch (error) {
    // The server reads the same settings first, and says what is wrong.
    if (!(error instanceof StartError)) throw error;
  }
  return flags;
}
