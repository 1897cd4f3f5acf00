import { InputError } from "../funscript/input_error.ts";
import { LIMITS } from "../funscript/limits.ts";
import { formatCount, quoted } from "../funscript/wording.ts";
import type { Fields } from "./fields.ts";
import { findPlainActions } from "./plain_actions.ts";

/** `JSON.parse` within the limits on size and nesting, with errors that give line and column. */
export function parseJson(text: string): unknown {
  const script = parseAroundActions(text);
  if (script) return script;
  checkComplexity(text);
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
}

/** The quick way for a usual script. Whatever it cannot vouch for is left to the other. */
function parseAroundActions(text: string): Fields | undefined {
  const list = findPlainActions(text);
  if (!list) return;
  // No file can know this mark, so finding it again proves that the list was the main one.
  const mark = String(Math.random());
  const rest = `${text.slice(0, list.start)}"${mark}"${text.slice(list.end)}`;
  try {
    checkComplexity(rest, 3 * list.actions.length);
    const json = JSON.parse(rest);
    return json.actions === mark ? { ...json, actions: list.actions } : undefined;
  } catch {
    return;
  }
}

const QUOTE = 0x22, COMMA = 0x2c, BACKSLASH = 0x5c;
// Setting this bit turns `[` and `]` into `{` and `}`.
const CURLY = 0x20, OPEN = 0x7b, CLOSE = 0x7d;

function checkComplexity(text: string, valuesBesides = 0): void {
  let values = 1 + valuesBesides;
  let depth = 0;
  for (let i = 0; i < text.length && values <= LIMITS.jsonValues; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) i = endOfString(text, i);
    else if (code === COMMA) values++;
    else if ((code | CURLY) === CLOSE) depth--;
    else if ((code | CURLY) === OPEN) {
      values++;
      if (++depth > LIMITS.jsonDepth) {
        throw new InputError(
          "too_complex",
          `The JSON is nested too deeply; the limit is ${LIMITS.jsonDepth} levels.`,
        );
      }
    }
  }
  if (values > LIMITS.jsonValues) {
    throw new InputError(
      "too_complex",
      `The JSON holds too many values; the limit is ${formatCount(LIMITS.jsonValues)}.`,
    );
  }
}

/** Index of the quote that closes the string opened at `start`, or past the end of the text. */
function endOfString(text: string, start: number): number {
  let i = start + 1;
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) break;
    if (code === BACKSLASH) i++;
  }
  return i;
}

// Engines word their errors differently, and some give no place, so the fault is found here.
function syntaxError(text: string): InputError {
  const offset = firstFault(text);
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  const place = `line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
  const cause = offset >= text.length
    ? "the file ends too early. It may be an unfinished download; fetch it again."
    : `did not expect ${quoted(text.slice(offset, offset + 12).split(/[\r\n]/)[0])} here.`;
  return new InputError("invalid_json", `The file has invalid JSON at ${place}: ${cause}`);
}

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null/y;

/** Offset of the first token that breaks JSON's grammar. */
function firstFault(text: string): number {
  let offset = 0;
  const match = (pattern: RegExp): boolean => {
    pattern.lastIndex = offset;
    if (!pattern.test(text)) return false;
    offset = pattern.lastIndex;
    return true;
  };
  const mark = (character: string): boolean =>
    match(SPACE) && text[offset] === character && ++offset > 0;
  const string = (): boolean => {
    if (!match(SPACE) || text[offset] !== '"') return false;
    const end = endOfString(text, offset) + 1;
    if (end > text.length) offset = text.length;
    try {
      JSON.parse(text.slice(offset, end));
    } catch {
      return false;
    }
    offset = end;
    return true;
  };
  const list = (close: string, item: () => boolean): boolean => {
    if (mark(close)) return true;
    do if (!item()) return false; while (mark(","));
    return mark(close);
  };
  const value = (): boolean => {
    if (mark("{")) return list("}", () => string() && mark(":") && value());
    if (mark("[")) return list("]", value);
    return match(SCALAR) || string();
  };
  if (value()) match(SPACE);
  return offset;
}
