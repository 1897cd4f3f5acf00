import { parseArgs } from "node:util";
import manifest from "../../package.json" with { type: "json" };
import { InputError } from "../script/model/input_error.ts";
import { quoted } from "../script/model/wording.ts";
import { StartError } from "../server/startup/start_error.ts";
import { adminLink } from "./admin_link.ts";
import { check } from "./check.ts";
import { aligned, type Command, CommandError, parserOptions } from "./command.ts";
import { convert } from "./convert.ts";
import { exportCatalog } from "./export.ts";
import { heatmap } from "./heatmap.ts";
import { importScripts } from "./import.ts";
import { info } from "./info.ts";
import { migrate } from "./migrate.ts";
import { restim } from "./restim.ts";
import { say } from "./terminal.ts";
import { expandWildcards } from "./wildcards.ts";

const COMMANDS: readonly Command[] = [
  info,
  convert,
  check,
  heatmap,
  restim,
  importScripts,
  exportCatalog,
  migrate,
  adminLink,
];
const HELP = { help: { short: "h", help: "Show this text" } };

/** Runs the command line. Gives the exit code: 1 when a file failed, 2 when nothing could start. */
export async function runCommand([name, ...args]: string[]): Promise<number> {
  try {
    if (["help", "--help", "-h"].includes(name)) {
      console.log(overview());
      return 0;
    }
    if (name === "--version") {
      console.log(`scriptdeck ${manifest.version}`);
      return 0;
    }
    const command = COMMANDS.find((candidate) => candidate.name === name);
    if (!command) {
      const names = COMMANDS.map((known) => known.name).join(", ");
      throw new CommandError(`Unknown command ${quoted(name)}. Commands: ${names}.`);
    }
    const { operands, given } = parse(command, args);
    checkRepeats(command, given);
    if (!given.has("help")) return await command.run(operands, given) ? 1 : 0;
    console.log(helpFor(command));
    return 0;
  } catch (error) {
    if (![CommandError, InputError, StartError].some((kind) => error instanceof kind)) throw error;
    say((error as Error).message);
    return 2;
  }
}

function parse(
  command: Command,
  written: string[],
): { operands: string[]; given: URLSearchParams } {
  // Flags have the names that links use, and --speed-threshold is taken for --speedThreshold.
  const args = written.map((arg) =>
    arg.replace(
      /(?<=^--)[a-z]+(-[a-z]+)+/,
      (name) => name.replace(/-./g, (dash) => dash[1].toUpperCase()),
    )
  );
  const options = parserOptions({ ...command.flags, ...HELP });
  try {
    const { positionals, tokens } = parseArgs({
      args,
      options,
      allowPositionals: true,
      tokens: true,
    });
    const flags = tokens.flatMap((token) =>
      token.kind === "option" ? [[token.name, token.value ?? ""]] : []
    );
    const takesSeveral = command.operands.endsWith("...");
    const operands = takesSeveral ? positionals.flatMap(expandWildcards) : positionals;
    return { operands, given: new URLSearchParams(flags) };
  } catch (error) {
    const [cause] = (error as Error).message.split(/\. To specify|\.?\n/);
    throw new CommandError(`${cause}. See: ${command.name} --help`);
  }
}

/** Of two values for a flag that takes one, only one could be applied. */
function checkRepeats({ flags }: Command, given: URLSearchParams): void {
  for (const [name, { multiple }] of Object.entries(flags)) {
    const [first, second] = new Set(given.getAll(name));
    if (multiple || second === undefined) continue;
    throw new CommandError(
      `--${name} is given as both ${quoted(first)} and ${quoted(second)}. Give it once.`,
    );
  }
}

function overview(): string {
  return [
    "Usage: scriptdeck [COMMAND]   (in a clone: deno task cli COMMAND)",
    "\nWithout a command it serves the web app (in a clone: deno task start), with the settings of",
    "the environment and of .env. Each command takes --help; --version names the release.\n",
    ...aligned(COMMANDS.map(({ name, summary }) => [name, summary])),
  ].join("\n");
}

function helpFor({ name, summary, operands, flags, moreHelp }: Command): string {
  const rows = Object.entries<Command["flags"][string]>({ ...flags, ...HELP }).map((
    [flag, { value, short, help }],
  ) => [`${short ? `-${short}, ` : ""}--${flag} ${value ?? ""}`, help] as const);
  return [
    `Usage: scriptdeck ${name} ${operands} [FLAGS]`,
    `\n${summary}.\n`,
    ...aligned(rows),
    ...moreHelp?.() ?? [],
  ]
    .join("\n");
}
