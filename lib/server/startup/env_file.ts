import { existsSync } from "node:fs";
import { delimiter } from "node:path";
import { decodeText } from "../../script/formats/text/decode_text.ts";
import { InputError } from "../../script/model/input_error.ts";
import { SETTING_NAMES } from "./settings.ts";
import { StartError } from "./start_error.ts";

/** In the current folder, which for a `deno task` is the project's. */
export const ENV_FILE = ".env";

export interface EnvFile {
  values: Map<string, string>;
  /** One sentence for each line that was passed over or repeats another. None quotes a value, which may be a secret. */
  notes: string[];
}

/**
 * Reads lines of `NAME=value`. A value is taken as it is written, since the readers of Deno and Node
 * would find a line break in `"D:\new"` and a comment in the password `a#b`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { values } = parseEnvFile('PORT=81 # why not\nDATA_DIR="D:\\new"');
 * assert.deepEqual([...values], [["PORT", "81"], ["DATA_DIR", "D:\\new"]]);
 * ```
 */
export function parseEnvFile(text: string): EnvFile {
  const values = new Map<string, string>();
  const notes: string[] = [];
  for (const [index, line] of text.split(/\r\n|\r|\n/).entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const subject = `Line ${index + 1} of ${ENV_FILE}`;
    const [, word, written] = /^(\w+)\s*=(.*)$/s.exec(withoutShellWords(line)) ?? [];
    if (!word) {
      // Passing over a mistyped `ACCESS private` would leave the catalog open.
      const meant = line.toUpperCase().match(/\w+/g)?.slice(0, 3).find(isSetting);
      if (meant) throw new StartError(`${subject} must have the form ${meant}=value.`);
      notes.push(`${subject} was passed over, since it does not have the form NAME=value.`);
      continue;
    }
    const name = word.toUpperCase();
    if (!isSetting(name)) {
      notes.push(`${subject} was passed over, since ${word} is not a setting.`);
      continue;
    }
    if (values.has(name)) notes.push(`${subject} replaces an earlier ${name}. ${adviceFor(name)}`);
    values.set(name, valueOf(written));
  }
  return { values, notes };
}

function isSetting(name: string): boolean {
  return SETTING_NAMES.includes(name) || name.startsWith("PG");
}

/** A line may have been pasted from sh, cmd or PowerShell. In cmd, quotes can be around it all. */
function withoutShellWords(line: string): string {
  return line.trim().replace(/^set\s+"(.*)"$/is, "$1").replace(/^(export\s+|set\s+|\$env:)/i, "");
}

function adviceFor(repeatedName: string): string {
  const separator = { MEDIA_DIRS: delimiter, PLAYERS: "," }[repeatedName];
  return separator
    ? `To have both, write them on one line with "${separator}" between them.`
    : "Remove one of them.";
}

/** Without its quotes and its comment. A comment's `#` stands between spaces, unlike `Videos #2`. */
function valueOf(written: string): string {
  const quoted = /^\s*(?:"([^"]*)"|'([^']*)')\s*(?:#.*)?$/.exec(written);
  return quoted ? quoted[1] ?? quoted[2] : written.replace(/\s#(\s.*)?$/, "").trim();
}

/**
 * Puts the settings of the `.env` file, if there is one, in the environment. A variable that is set
 * there already wins, even when it is empty. Gives the notes on the file.
 */
export function loadEnvFile(): string[] {
  const { values, notes } = parseEnvFile(readEnvFile());
  for (const [variable, value] of values) {
    // The server may use PostgreSQL's variables only when that is its database.
    if (isGranted({ name: "env", variable }) && !Deno.env.has(variable)) {
      Deno.env.set(variable, value);
    }
  }
  return notes;
}

/** Notepad adds `.txt` to the name, and Explorer hides that ending. */
export function notesOnMisnamedFile(): string[] {
  const path = `${ENV_FILE}.txt`;
  if (!isGranted({ name: "read", path }) || !existsSync(path)) return [];
  return [`The file ${path} is not read. To use its settings, rename it to ${ENV_FILE}.`];
}

function readEnvFile(): string {
  if (!isGranted({ name: "read", path: ENV_FILE })) return "";
  try {
    // Python's tools make a folder of this name.
    if (Deno.statSync(ENV_FILE).isDirectory) return "";
    // PowerShell writes UTF-16, and an older Notepad the system's code page.
    return decodeText(Deno.readFileSync(ENV_FILE), () => {});
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return "";
    throw new StartError(`The file ${ENV_FILE} cannot be read as text (${causeOf(error)}).`);
  }
}

function causeOf(error: unknown): string {
  return error instanceof InputError ? "it is a binary file" : (error as Error).message;
}

function isGranted(permission: Deno.PermissionDescriptor): boolean {
  return Deno.permissions.querySync(permission).state === "granted";
}
