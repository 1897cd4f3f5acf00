import { InputError } from "../../model/input_error.ts";
import { quoted } from "../../model/wording.ts";

export const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** Index of the quote that closes the string opened at `start`, or past the end of the text. */
export function endOfString(text: string, start: number): number {
  let i = start + 1;
  for (; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === QUOTE) break;
    if (code === BACKSLASH) i++;
  }
  return i;
}

/** Says where broken JSON breaks. Engines word that differently, and some give no place. */
export function syntaxError(text: string): InputError {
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
