import * as v from "valibot";
import type { HandyEndpoints } from "../devices/handy/api_v2.ts";

/** Something that the person who runs the server has to put right. */
export class StartError extends Error {
  override readonly name = "StartError";
}

export interface Settings {
  port: number;
  host: string;
  dataDir: string;
  /** An origin, for share links. Without it, each request's own is used. */
  publicUrl?: string;
  handy: HandyEndpoints;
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
    "127.0.0.1",
  ),
  // Deno's permission flags cannot name a path that has a comma.
  DATA_DIR: v.optional(v.pipe(v.string(), v.excludes(",", "a path without a comma")), "./data"),
  PUBLIC_URL: v.optional(v.pipe(
    WEB_ADDRESS,
    v.check((url) => URL.parse(url)?.pathname === "/", "an address without a path"),
    v.transform((url) => new URL(url).origin),
  )),
  HANDY_API_URL: v.optional(WEB_ADDRESS, "https://www.handyfeeling.com/api/handy/v2"),
  HANDY_UPLOAD_URL: v.optional(WEB_ADDRESS, "https://www.handyfeeling.com/api/hosting/v2/upload"),
});

/** The environment variables that the server reads. */
export const SETTING_NAMES: readonly string[] = Object.keys(SCHEMA.entries);

/** Reads the settings, or throws a `StartError` that names each bad one. Empty means unset. */
export function readSettings(env: Environment): Settings {
  const given = SETTING_NAMES.map((name) => [name, env.get(name)?.trim() || undefined]);
  const result = v.safeParse(SCHEMA, Object.fromEntries(given), { abortPipeEarly: true });
  if (!result.success) {
    const problems = result.issues.map((issue) => {
      const name = v.getDotPath(issue)!;
      return `${name} must be ${issue.message}, not "${env.get(name)}".`;
    });
    throw new StartError(problems.join(" "));
  }
  const { output } = result;
  return {
    port: output.PORT,
    host: output.HOST,
    dataDir: output.DATA_DIR,
    publicUrl: output.PUBLIC_URL,
    handy: { apiUrl: output.HANDY_API_URL, uploadUrl: output.HANDY_UPLOAD_URL },
  };
}

/** `host:port`, with brackets around an IPv6 address. */
export function hostAndPort(host: string, port: number): string {
  return `${host.includes(":") ? `[${host}]` : host}:${port}`;
}
