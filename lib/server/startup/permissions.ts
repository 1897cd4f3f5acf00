import { FOLDERS } from "../../../fresh.config.ts";
import { canCollectGarbage, GC_FLAG } from "../work/collect_garbage.ts";
import { ENV_FILE, loadEnvFile, notesOnMisnamedFile } from "./env_file.ts";
import { needsAllPermissions } from "./setting_paths.ts";
import {
  type Environment,
  hostAndPort,
  isEveryAddress,
  readSettings,
  SETTING_NAMES,
} from "./settings.ts";
import { StartError } from "./start_error.ts";

/** What the `pg` package looks at. */
const POSTGRES_ENV = ["PG*", "NODE_PG_FORCE_NATIVE", "USER", "USERNAME", "HOME", "APPDATA"];

/**
 * The arguments of `deno run` for the built server. It may read its settings and its build, keep
 * its data or reach its database, listen on its port, and connect to its external players. With a
 * library, it may also read those folders and run ffmpeg.
 */
export function serverArguments(env: Environment, build: string = FOLDERS.build): string[] {
  const allowed = {
    env: [...SETTING_NAMES],
    net: [] as string[],
    read: [build, ENV_FILE],
    write: [] as string[],
    sys: [] as string[],
    run: [] as string[],
  };
  try {
    const { host, port, dataDir, databaseUrl, players, mediaDirs } = readSettings(env);
    allowed.net.push(hostAndPort(host, port));
    // A pass's QR code holds the address of this computer on the network.
    if (isEveryAddress(host)) allowed.sys.push("networkInterfaces");
    const { net = [], read = [], folders = [dataDir] } = databaseUrl
      ? postgresNeeds(new URL(databaseUrl), env)
      : {};
    allowed.env.push(...databaseUrl ? POSTGRES_ENV : []);
    allowed.net.push(...net);
    allowed.read.push(...read, ...folders);
    allowed.write.push(...folders);
    for (const { endpoint } of players) {
      if ("host" in endpoint) allowed.net.push(hostAndPort(endpoint.host, endpoint.port));
      else {
        allowed.net.push(...socketHosts(endpoint.path));
        allowed.read.push(endpoint.path);
        allowed.write.push(endpoint.path);
      }
    }
    if (mediaDirs.length) {
      // Pictures are kept in the data folder, whichever engine holds the index.
      allowed.read.push(dataDir, ...mediaDirs);
      allowed.write.push(dataDir);
      allowed.run.push("ffmpeg");
    }
  } catch (error) {
    // The server reads the same settings first, and says what is wrong.
    if (!(error instanceof StartError)) throw error;
  }
  const listed = Object.entries(allowed).filter(([, list]) => list.length).map(([kind, list]) =>
    `--allow-${kind}=${[...new Set(list)]}`
  );
  const flags = allowed.read.some(needsAllPermissions) ? ["--allow-all"] : listed;
  if (!canCollectGarbage()) flags.push(`--v8-flags=${GC_FLAG}`);
  // Deno would print a line about a program that is allowed and not installed.
  if (allowed.run.length) flags.push("--quiet");
  return ["--no-config", "--no-prompt", ...flags, `${build}/main.js`];
}

/** As `serverArguments`, for the settings in the environment and the `.env` file. */
export function currentServerArguments(build?: string): string[] {
  // The server itself may not look for other files.
  for (const note of notesOnMisnamedFile()) console.error(note);
  try {
    loadEnvFile();
  } catch (error) {
    // The server reads the same file first, and says what is wrong.
    if (!(error instanceof StartError)) throw error;
  }
  return serverArguments(Deno.env, build);
}

function postgresNeeds(
  { hostname, port: written, searchParams }: URL,
  env: Environment,
): Record<"net" | "read" | "folders", string[]> {
  const host = searchParams.get("host") || decodeURIComponent(hostname) || env.get("PGHOST") ||
    "localhost";
  const port = searchParams.get("port") || written || env.get("PGPORT") || "5432";
  const read = ["sslrootcert", "sslcert", "sslkey"].flatMap((name) => searchParams.get(name) ?? []);
  if (!host.startsWith("/")) return { net: [`${host}:${port}`], read, folders: [] };
  const socket = `${host}/.s.PGSQL.${port}`;
  return { net: socketHosts(socket), read, folders: [socket] };
}

/**
 * Newer versions of Deno need a network permission for a socket file, and older ones refuse it.
 * They say so only to a process that may not use the whole network, as none of the callers may.
 */
function socketHosts(path: string): string[] {
  const host = `unix:${path}`;
  try {
    Deno.permissions.querySync({ name: "net", host });
    return [host];
  } catch {
    return [];
  }
}
