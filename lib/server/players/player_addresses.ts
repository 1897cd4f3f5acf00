import type { Endpoint, PlayerKind } from "./player.ts";
import { PLAYER_KINDS } from "./player_kinds.ts";

/** One entry of `PLAYERS`. */
export interface PlayerAddress {
  /** The scheme, with a number from the second of its kind on: `vlc`, `vlc-2`. */
  name: string;
  label: string;
  kind: PlayerKind;
  endpoint: Endpoint;
  password: string;
}

/**
 * Reads the value of `PLAYERS`. It throws a `SyntaxError` that says what is wrong without quoting
 * the entry, since that may hold a password.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const [{ name, endpoint, password }] = parsePlayerAddresses("vlc://:secret@127.0.0.1");
 * assert.deepEqual([name, endpoint, password], ["vlc", { host: "127.0.0.1", port: 8080 }, "secret"]);
 * ```
 */
export function parsePlayerAddresses(list: string): PlayerAddress[] {
  // Only a comma before a scheme separates, so that a password may have one.
  const entries = list.replace(/^[\s,]+|[\s,]+$/g, "").split(/\s*,[\s,]*(?=\w+:\/\/)/);
  const counts = new Map<string, number>();
  return entries.filter(Boolean).map((entry, index) => {
    const [, written = "", rest = ""] = /^(\w+):\/\/(.*)$/s.exec(entry) ?? [];
    const scheme = written.toLowerCase();
    const kind = PLAYER_KINDS.get(scheme);
    const subject = `Entry ${index + 1} of PLAYERS`;
    if (!kind) {
      const schemes = [...PLAYER_KINDS.keys()].map((known) => `${known}://`);
      throw new SyntaxError(`${subject} must start with one of ${schemes.join(", ")}.`);
    }
    // The next entry would become part of a path that pages show, or of the password that is sent.
    if (rest.includes("://")) {
      throw new SyntaxError(`${subject} holds a second address. Separate them with a comma.`);
    }
    const place = kind.defaultPort ? parseHost(rest, kind.defaultPort) : parseSocket(rest);
    if (!place || !!place.password !== !!kind.needsPassword) {
      throw new SyntaxError(`${subject} must have the form ${formOf(scheme, kind)}.`);
    }
    const count = (counts.get(scheme) ?? 0) + 1;
    counts.set(scheme, count);
    const name = count > 1 ? `${scheme}-${count}` : scheme;
    const label = count > 1 ? `${kind.label} ${count}` : kind.label;
    return { name, label, kind, ...place };
  });
}

type Place = Pick<PlayerAddress, "endpoint" | "password">;

function parseHost(text: string, defaultPort: number): Place | undefined {
  const [, password = "", host, port] =
    /^(?::(.*)@)?([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?\/?$/is.exec(text) ?? [];
  const portNumber = Number(port ?? defaultPort);
  const hostname = host && URL.parse(`http://${host}`)?.hostname;
  if (!hostname || portNumber < 1 || portNumber > 65535) return undefined;
  const endpoint = { host: hostname.replace(/^\[|\]$/g, ""), port: portNumber };
  return { endpoint, password: unescaped(password) };
}

function parseSocket(text: string): Place | undefined {
  const path = unescaped(text);
  // Deno's permission flags cannot name a path that has a comma.
  if (path.includes(",")) return undefined;
  const pipe = /^(?:\\\\)?\.[\\/]pipe[\\/](.+)$/i.exec(path)?.[1];
  if (pipe) return { endpoint: { path: `\\\\.\\pipe\\${pipe}` }, password: "" };
  return /^\/.*[^/]$/.test(path) ? { endpoint: { path }, password: "" } : undefined;
}

/** A `%` that starts no escape stands for itself. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function formOf(scheme: string, { defaultPort, needsPassword }: PlayerKind): string {
  if (!defaultPort) {
    return `${scheme}:///path/to/socket, with no comma in the path, or ${scheme}://./pipe/NAME`;
  }
  return `${scheme}://${needsPassword ? ":PASSWORD@" : ""}HOST:${defaultPort}`;
}
