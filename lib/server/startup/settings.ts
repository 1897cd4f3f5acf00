import { delimiter } from "node:path";
import * as v from "valibot";
import type { DatabasePlace } from "../database/database.ts";
import { parsePlayerAddresses, type PlayerAddress } from "../players/player_addresses.ts";
import type { HandyEndpoints } from "../../playback/devices/handy/handy_api.ts";
import { MEGABYTE } from "../../script/model/limits.ts";
import { parsePath, parsePathList } from "./setting_paths.ts";
import { StartError } from "./start_error.ts";

export interface Settings extends DatabasePlace {
  port: number;
  host: string;
  access: "open" | "read-only" | "private";
  adminToken?: string;
  trustProxy: boolean;
  storageLimitBytes: number;
  /** A minute, for each address; 0 is off. */
  rateLimit: number;
  /** An origin, for share links. Without it, each request's own is used. */
  publicUrl?: string;
  handy: HandyEndpoints;
  /** The library's folders, as absolute paths. Without any there is no library. */
  mediaDirs: string[];
  /** The only external players that the server ever connects to. */
  players: PlayerAddress[];
}

export interface Environment {
  get(name: string): string | undefined;
}

function wholeNumber(max: number): v.GenericSchema<string, number> {
  const message = `a whole number from 0 to ${max}`;
  return v.pipe(v.string(), v.digits(message), v.transform(Number), v.maxValue(max, message));
}

const WEB_ADDRESS = v.pipe(
  v.string(),
  v.check(
    (url) => /^https?:\/\//i.test(url) && URL.canParse(url),
    "an http:// or https:// address",
  ),
  v.transform((url) => url.replace(/\/+$/, "")),
);

const SCHEMA = v.object({
  PORT: v.optional(wholeNumber(65535), "8000"),
  HOST: v.optional(
    v.pipe(
      v.string(),
      v.regex(
        /^([\w.-]+|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i,
        "a host name or IP address, without a port",
      ),
    ),
  ),
  // Deno's permission flags cannot name a path that has a comma.
  DATA_DIR: v.optional(v.pipe(v.string(), v.excludes(",", "a path without a comma")), "./data"),
  DATABASE_URL: v.optional(v.pipe(
    v.string(),
    // libpq lets the host be empty after a user name, for a socket; a URL does not.
    v.transform((url) => url.replace(/^([^/]*\/\/[^/]*@)\//, "$1localhost/")),
    v.check((url) => /^postgres(ql)?:\/\//.test(url) && URL.canParse(url), "a postgres:// address"),
  )),
  MEDIA_DIRS: v.optional(
    v.pipe(
      v.string(),
      v.excludes(",", `folders with no comma in their paths, separated by "${delimiter}"`),
    ),
    "",
  ),
  PLAYERS: v.optional(v.string(), ""),
  ACCESS: v.optional(
    v.picklist(["open", "read-only", "private"], "open, read-only or private"),
    "open",
  ),
  ADMIN_TOKEN: v.optional(
    v.pipe(v.string(), v.regex(/^[ -~]+$/, "ASCII text, as a header can carry it")),
  ),
  TRUST_PROXY: v.optional(v.pipe(v.string(), v.parseBoolean(undefined, "true or false")), "false"),
  STORAGE_LIMIT_MB: v.optional(
    v.pipe(v.string(), v.regex(/^\d+(\.\d+)?$/, "a number of megabytes"), v.transform(Number)),
    "10000",
  ),
  RATE_LIMIT: v.optional(wholeNumber(1e9), "120"),
  /** The platform sets it. */
  DENO_DEPLOY: v.optional(v.string()),
  PUBLIC_URL: v.optional(v.pipe(
    WEB_ADDRESS,
    v.check((url) => URL.parse(url)?.pathname === "/", "an address without a path"),
    v.transform((url) => new URL(url).origin),
  )),
  HANDY_API_URL: v.optional(WEB_ADDRESS, "https://www.handyfeeling.com/api/handy/v2"),
  HANDY_API_V3_URL: v.optional(WEB_ADDRESS, "https://www.handyfeeling.com/api/handy-rest/v3"),
  HANDY_APP_ID: v.optional(v.pipe(v.string(), v.regex(/^[!-~]+$/, "ASCII text without spaces"))),
  HANDY_UPLOAD_URL: v.optional(WEB_ADDRESS, "https://www.handyfeeling.com/api/hosting/v2/upload"),
});

/** The environment variables that the server reads. */
export const SETTING_NAMES: readonly string[] = Object.keys(SCHEMA.entries);

const SECRETS = ["DATABASE_URL", "ADMIN_TOKEN"];

/** Throws a `StartError` that names each bad setting. Empty means unset. */
function readVariables(env: Environment): v.InferOutput<typeof SCHEMA> {
  const given = SETTING_NAMES.map((name) => [name, env.get(name)?.trim() || undefined]);
  const result = v.safeParse(SCHEMA, Object.fromEntries(given), { abortPipeEarly: true });
  if (result.success) return result.output;
  const problems = result.issues.map((issue) => {
    const name = v.getDotPath(issue)!;
    return `${name} must be ${issue.message}${
      SECRETS.includes(name) ? "" : `, not "${env.get(name)}"`
    }.`;
  });
  throw new StartError(problems.join(" "));
}

/** Where the catalog is, for the server and for the commands. */
export function readDatabasePlace(env: Environment): DatabasePlace {
  const { DATA_DIR, DATABASE_URL, DENO_DEPLOY } = readVariables(env);
  if (DENO_DEPLOY && !DATABASE_URL) {
    throw new StartError(
      "Deno Deploy keeps no files, so uploads would be lost. Attach a PostgreSQL database, which sets DATABASE_URL.",
    );
  }
  return { dataDir: parsePath("DATA_DIR", DATA_DIR), databaseUrl: DATABASE_URL };
}

/** Reads the server's settings, or throws a `StartError` that says what is wrong with them. */
export function readSettings(env: Environment): Settings {
  const output = readVariables(env);
  if (output.DATABASE_URL && !output.ADMIN_TOKEN && output.ACCESS !== "open") {
    throw new StartError(
      `ACCESS=${output.ACCESS} needs an admin. With DATABASE_URL no token is made, so set ADMIN_TOKEN.`,
    );
  }
  const mediaDirs = parsePathList("MEDIA_DIRS", output.MEDIA_DIRS);
  if (mediaDirs.length && output.DENO_DEPLOY) {
    throw new StartError("Deno Deploy has no folders of yours to read. Unset MEDIA_DIRS.");
  }
  if (mediaDirs.length && output.DATABASE_URL && !output.ADMIN_TOKEN) {
    throw new StartError(
      "MEDIA_DIRS needs an admin. With DATABASE_URL no token is made, so set ADMIN_TOKEN.",
    );
  }
  return {
    ...readDatabasePlace(env),
    mediaDirs,
    players: readPlayers(output),
    port: output.PORT,
    host: output.HOST ?? (output.DENO_DEPLOY ? "0.0.0.0" : "127.0.0.1"),
    access: output.ACCESS,
    adminToken: output.ADMIN_TOKEN,
    trustProxy: output.TRUST_PROXY,
    storageLimitBytes: output.STORAGE_LIMIT_MB * MEGABYTE,
    rateLimit: output.RATE_LIMIT,
    publicUrl: output.PUBLIC_URL,
    handy: {
      apiUrl: output.HANDY_API_URL,
      apiV3Url: output.HANDY_API_V3_URL,
      uploadUrl: output.HANDY_UPLOAD_URL,
      appId: output.HANDY_APP_ID,
    },
  };
}

function readPlayers(variables: v.InferOutput<typeof SCHEMA>): PlayerAddress[] {
  const { PLAYERS, DENO_DEPLOY, DATABASE_URL, ADMIN_TOKEN } = variables;
  if (PLAYERS && DENO_DEPLOY) {
    throw new StartError("Deno Deploy cannot reach the players in your home. Unset PLAYERS.");
  }
  if (PLAYERS && DATABASE_URL && !ADMIN_TOKEN) {
    throw new StartError(
      "PLAYERS needs an admin. With DATABASE_URL no token is made, so set ADMIN_TOKEN.",
    );
  }
  try {
    return parsePlayerAddresses(PLAYERS);
  } catch (error) {
    throw error instanceof SyntaxError ? new StartError(error.message) : error;
  }
}

/** The address at which this computer reaches its own server. */
export function localOrigin({ host, port }: Pick<Settings, "host" | "port">): string {
  return `http://${hostAndPort(isEveryAddress(host) ? "localhost" : host, port)}`;
}

/** `host:port`, with brackets around an IPv6 address. */
export function hostAndPort(host: string, port: number): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}

export function isLoopback(host: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|\[?::1\]?)$/i.test(host);
}

/** Whether listening on `host` means listening on all of the computer's addresses. */
export function isEveryAddress(host: string): boolean {
  return host === "0.0.0.0" || host === "::";
}
