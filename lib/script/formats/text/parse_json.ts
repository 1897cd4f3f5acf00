import { InputError } from "../../model/input_error.ts";
import { LIMITS } from "../../model/limits.ts";
import { formatCount } from "../../model/wording.ts";
import type { Fields } from "./fields.ts";
import { endOfString, QUOTE, syntaxError } from "./json_syntax.ts";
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
  // Another axis's list would be found out only by parsing the rest, and then all of it again.
  if (!list || checkComplexity(text.slice(0, list.start)) !== 1) return;
  // No file can know this mark, so finding it again proves that the list was the main one.
  const mark = String(Math.random());
  const rest = `${text.slice(0, list.start)}"${mark}"${text.slice(list.end)}`;
  try {
    checkComplexity(rest, 3 * list.actions.length);
    const json = JSON.parse(rest);
    return json.actions === mark ? Object.assign(json, { actions: list.actions }) : undefined;
  } catch {
    return;
  }
}

const COMMA = 0x2c;
// Setting this bit turns `[` and `]` into `{` and `}`.
const CURLY = 0x20;
const OPEN = 0x7b;
const CLOSE = 0x7d;

/** Throws past a limit. Gives the depth of nesting at the end of `text`. */
function checkComplexity(text: string, valuesBesides = 0): number {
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
  return depth;
}
