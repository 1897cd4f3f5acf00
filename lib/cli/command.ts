import type { ParseArgsOptionsConfig } from "node:util";
import type { Options } from "../script/options/options.ts";

/** A mistake in how a command was called, or something in its way. The message says which. */
export class CommandError extends Error {
  override readonly name = "CommandError";
}

export interface Flag {
  /** What follows the flag, for the help. Absent for a switch. */
  value?: string;
  help: string;
  short?: string;
  multiple?: boolean;
}

/** The flags of one call, by name. A switch that was given has one empty text. */
export type Given = URLSearchParams;

/** A command. Add one to the table in `run_command.ts`. */
export interface Command {
  name: string;
  summary: string;
  /** What follows the name, such as `FILE...`. */
  operands: string;
  flags: Readonly<Record<string, Flag>>;
  /** More lines for `--help`. */
  moreHelp?(): string[];
  /** Gives the number of files that failed. */
  run(operands: string[], given: Given): Promise<number>;
}

/** A flag for each of `options`. */
export function flagsFor(options: Options): Record<string, Flag> {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [name, {
      value: "VALUE",
      help: `${option.label}: ${option.expects}${
        option.default === "" ? "" : ` (default ${option.default})`
      }`,
    }]),
  );
}

/** The table that `parseArgs` takes. */
export function parserOptions(flags: Command["flags"]): ParseArgsOptionsConfig {
  return Object.fromEntries(
    Object.entries(flags).map(([name, { value, short, multiple = false }]) => [
      name,
      { type: value ? "string" : "boolean", multiple, ...short && { short } },
    ]),
  );
}

/** Lines of a name and its explanation, with the explanations under one another. */
export function aligned(rows: readonly (readonly [string, string])[], indent = "  "): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `${indent}${name.padEnd(width)}  ${text}`);
}
