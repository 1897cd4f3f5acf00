import { dirname, join } from "node:path";
import type { ScriptFile } from "../script/files/sibling_axes.ts";
import { InputError } from "../script/model/input_error.ts";
import { CommandError, type Flag, type Given } from "./command.ts";
import type { Input } from "./inputs.ts";
import { causeOf, shownPath, statOf, userPath } from "./paths.ts";
import { say } from "./terminal.ts";
import { writeWhole } from "./write_whole.ts";

export const OUTPUT_FLAGS: Record<string, Flag> = {
  output: {
    short: "o",
    value: "PATH",
    help: "A file, a folder, or - for standard output. Default: beside the input",
  },
  force: { short: "f", help: "Overwrite files that exist" },
};

/** Puts the results of one run of a command where `--output` says. */
export class Outputs {
  readonly #target: string | null;
  readonly #force: boolean;
  readonly #fileName: RegExp;
  readonly #written = new Set<string>();

  /** `fileName` tells a file from a folder, for an output that does not exist yet. */
  constructor(given: Given, fileName = /[^\\/]$/) {
    this.#fileName = fileName;
    this.#target = given.get("output");
    this.#force = given.has("force");
  }

  /** Whether the result for `input` has to be one file, and not several in a folder. */
  takesOneFile({ inBatch, folder }: Input): boolean {
    const target = this.#target;
    if (target === null) return !folder;
    if (target === "-") return true;
    const stat = statOf(userPath(target));
    return stat ? !stat.isDirectory : !inBatch && this.#fileName.test(target);
  }

  /** Writes the files that were made from `input`: all of them or, if one is in the way, none. */
  async write(input: Input, files: readonly ScriptFile[]): Promise<void> {
    const target = this.#target;
    const single = this.takesOneFile(input);
    if (single && input.inBatch) {
      throw new CommandError("There may be several results, so --output has to be a folder.");
    }
    if (single && (target ?? "-") === "-") {
      return await writeToStandardOutput(files[0].bytes);
    }
    const paths = files.map(({ name }) => single ? userPath(target!) : this.#pathFor(input, name));
    const refuse = (path: string, cause: string): never => {
      throw new InputError(
        "file_error",
        `${input.files[0].name}: Cannot write ${shownPath(path)}. ${cause}`,
      );
    };
    for (const path of paths) {
      if (this.#written.has(path)) refuse(path, "Another script's result has that name.");
      if (input.allPaths.has(path) && path !== userPath(input.files[0].name)) {
        refuse(path, "It is another input of this run.");
      }
      if (!this.#force && statOf(path)?.isFile) refuse(path, "It exists; --force overwrites it.");
    }
    files.forEach(({ bytes }, i) => {
      try {
        Deno.mkdirSync(dirname(paths[i]), { recursive: true });
        writeWhole(paths[i], bytes, this.#force);
      } catch (error) {
        refuse(paths[i], causeOf(error));
      }
      this.#written.add(paths[i]);
      say(`Wrote ${shownPath(paths[i])}`);
    });
  }

  #pathFor({ folder, subfolder, inZip, allPaths }: Input, name: string): string {
    if (this.#target) return join(userPath(this.#target), subfolder, inZip, name);
    const path = join(folder!, inZip, name);
    // An input is replaced only when --output names it.
    const marked = name.replace(/(?=\.[^.]*$)/, ".converted");
    return allPaths.has(path) ? join(folder!, inZip, marked) : path;
  }
}

async function writeToStandardOutput(bytes: Uint8Array): Promise<void> {
  try {
    for (let at = 0; at < bytes.length;) at += await Deno.stdout.write(bytes.subarray(at));
  } catch (error) {
    // A reader that has seen enough, such as `head`, is no failure.
    if (error instanceof Deno.errors.BrokenPipe) return;
    throw new InputError("file_error", `Cannot write to standard output. ${causeOf(error)}`);
  }
}
