import { measure } from "../model/add_funscript_metadata.ts";
import { parseDecimal } from "../model/clean_actions.ts";
import { InputError, naming } from "../model/input_error.ts";
import { checkFileSize } from "../model/limits.ts";
import type { MeasuredFunscript, Warn } from "../model/types.ts";
import { counted, quoted } from "../model/wording.ts";
import { decodeText } from "./text/decode_text.ts";
import { READABLE_FORMATS, readableFormat } from "./formats.ts";
import { createSource, type Source } from "./text/source.ts";

/** A clean script, and what it took to get it. */
export interface Reading {
  script: MeasuredFunscript;
  /** Name of the format that the file was in. */
  format: string;
  /** One sentence for each kind of repair. */
  warnings: string[];
}

export interface ReadOptions {
  /** The file's name, for error messages and as a hint. */
  name?: string;
  /** Read it as this format instead of detecting one. */
  format?: string;
}

/**
 * Reads a script in any supported format and encoding, and repairs what can be repaired. Throws an
 * `InputError` that names the file and the cause when there is nothing to play.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const { script, format, warnings } = readScript("400,120\n0,10\n", { name: "clip.csv" });
 * assert.deepEqual(script.actions, [{ at: 0, pos: 10 }, { at: 400, pos: 100 }]);
 * assert.equal(format, "csv");
 * assert.equal(warnings.length, 2);
 * ```
 */
export function readScript(content: Uint8Array | string, options: ReadOptions = {}): Reading {
  const { name = "" } = options;
  checkFileSize(name || "The script", content.length);
  const chosen = readableFormat(options.format);
  return naming(name, () => {
    const warnings: string[] = [];
    const warn: Warn = (warning) => warnings.push(warning);
    const text = typeof content === "string" ? content : decodeText(content, warn);
    const source = createSource(text, extensionOf(name));
    const format = chosen ?? READABLE_FORMATS.find((candidate) => candidate.detect(source));
    if (!format) throw unknownFormat(source);
    const script = format.read(source, warn);
    if (!script.actions.length) {
      const message = ["The file has no actions to play.", ...warnings].join(" ");
      throw new InputError("no_actions", message);
    }
    return { script: measure(script), format: format.name, warnings };
  });
}

/**
 * Reads the text of a script: `readScript` for those who need no warnings.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const script = getFunscriptFromString('{"actions":[{"at":0,"pos":0},{"at":500,"pos":100}]}');
 * assert.equal(script.metadata.durationMs, 500);
 * ```
 */
export function getFunscriptFromString(text: string): MeasuredFunscript {
  return readScript(text).script;
}

function unknownFormat(source: Source): InputError {
  if (!source.text.trim()) return new InputError("no_actions", "The file is empty.");
  const { columns } = source.table();
  const lastLine = source.text.trim().slice(-200).split(/[\r\n]/).at(-1)!;
  const refusal = (message: string): InputError => new InputError("unknown_format", message);
  if (/^\s*</.test(source.text)) {
    return refusal("This is a web page, not JSON or CSV. Open the link and download the script.");
  }
  if (columns.length === 3 && columns[1].every((cell) => parseDecimal(cell) <= 1)) {
    return refusal("This is a Vorze rotation CSV, no positions: it holds directions and speeds.");
  }
  return refusal(
    `This does not look like a script. It is not JSON, which starts with "{". As CSV it has ${
      counted(columns.length, "column")
    } of numbers, where a time and a position are needed. Its last line is ${quoted(lastLine)}.`,
  );
}

/** In lower case, without the dot; empty when the name has none. */
function extensionOf(name: string): string {
  return /\.([^./\\]*)$/.exec(name)?.[1].toLowerCase() ?? "";
}
