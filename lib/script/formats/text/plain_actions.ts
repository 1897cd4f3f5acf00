import { LIMITS } from "../../model/limits.ts";
import type { Action } from "../../model/types.ts";

/** A JSON list of actions, and where it stands in the text, brackets included. */
export interface PlainList {
  actions: Action[];
  start: number;
  end: number;
}

const SPACE = "[ \\t\\r\\n]*";
const member = (key: string): string => `${SPACE}"${key}":${SPACE}(?:0|[1-9]\\d{0,8})${SPACE}`;
const ACTION = `\\{(?:${member("at")},${member("pos")}|${member("pos")},${member("at")})\\}`;
const OPENING = new RegExp(`"actions":${SPACE}(?=\\[)`);
// A hundred at a time, because the pattern keeps a stack of the places it could go back to.
const SOME_ACTIONS = new RegExp(
  `(?:${SPACE}${ACTION}${SPACE}(?:,(?=${SPACE}\\{)|(?=\\]))){1,100}`,
  "y",
);

const ZERO = 0x30;
const NINE = 0x39;
const LETTER_A = 0x61;
const LETTER_P = 0x70;
const CLOSE = 0x7d;

/**
 * Reads the first `"actions"` list in `text` if it has only whole numbers under `at` and `pos`, as
 * editors write it. That is nearly all of a file, and this takes half the time of `JSON.parse`.
 */
export function findPlainActions(text: string): PlainList | undefined {
  const opening = OPENING.exec(text);
  if (!opening) return;
  const start = opening.index + opening[0].length;
  const actions: Action[] = [];
  let offset = start + 1;
  while (text[offset] !== "]") {
    SOME_ACTIONS.lastIndex = offset;
    if (actions.length > LIMITS.actions || !SOME_ACTIONS.test(text)) return;
    readChecked(text, offset, offset = SOME_ACTIONS.lastIndex, actions);
  }
  return { actions, start, end: offset + 1 };
}

/** The pattern has vouched for the text, so a key's first letter tells where its digits belong. */
function readChecked(text: string, start: number, end: number, actions: Action[]): void {
  let at = 0;
  let pos = 0;
  let isTime = true;
  for (let i = start; i < end; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code <= NINE) {
      if (isTime) at = 10 * at + code - ZERO;
      else pos = 10 * pos + code - ZERO;
    } else if (code === LETTER_A || code === LETTER_P) {
      isTime = code === LETTER_A;
      i += isTime ? 'at":'.length - 1 : 'pos":'.length - 1;
    } else if (code === CLOSE) {
      actions.push({ at, pos });
      at = pos = 0;
    }
  }
}
