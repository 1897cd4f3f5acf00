import { decodeText } from "../formats/text/decode_text.ts";
import { InputError, naming } from "../model/input_error.ts";
import { MEGABYTE } from "../model/limits.ts";
import type { Warn } from "../model/types.ts";

export const SUBTITLE_BYTES: number = 5 * MEGABYTE;

/** One subtitle. Its text is plain: markup has been taken out. */
export interface Cue {
  startMs: number;
  endMs: number;
  text: string;
}

const TIME = String.raw`(?:(\d+):)?(\d{1,2}):(\d{1,2})(?:[.,](\d{1,3}))?`;
const TIMING = new RegExp(String.raw`^\s*${TIME}\s*-->\s*${TIME}`);
/** Tags such as `<i>` and `<00:01.000>`, and styles such as `{\an8}`. */
const MARKUP = /<\/?[a-z\d][^<>]{0,200}>|\{\\[^{}]{0,200}\}/gi;
const ENTITIES: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  nbsp: " ",
  lrm: "",
  rlm: "",
};

/** Reads a SubRip (`.srt`) or WebVTT (`.vtt`) file. */
export function readSubtitles(name: string, bytes: Uint8Array, warn: Warn = () => {}): Cue[] {
  return naming(name, () => {
    if (bytes.length > SUBTITLE_BYTES) {
      throw new InputError("too_large", "A subtitle file may have 5 MB.");
    }
    const cues = cuesIn(decodeText(bytes, (text) => warn(`${name}: ${text}`)).split(/\r\n?|\n/));
    if (cues.length) return cues;
    throw new InputError("unknown_format", "Found no subtitles. It has to be SRT or WebVTT text.");
  });
}

function cuesIn(lines: readonly string[]): Cue[] {
  const cues: Cue[] = [];
  let open: Cue | undefined;
  for (const [i, line] of lines.entries()) {
    const timing = TIMING.exec(line);
    const isNumberOfNext = /^\s*\d+\s*$/.test(line) && TIMING.test(lines[i + 1] ?? "");
    if (timing) {
      open = { startMs: timeOf(timing.slice(1, 5)), endMs: timeOf(timing.slice(5, 9)), text: "" };
      cues.push(open);
    } else if (!line.trim() || isNumberOfNext) open = undefined;
    else if (open) open.text += (open.text && "\n") + plain(line);
  }
  return cues.filter(({ startMs, endMs, text }) => text && endMs > startMs);
}

function timeOf([hours = "0", minutes, seconds, fraction = ""]: string[]): number {
  const wholeSeconds = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
  return 1000 * wholeSeconds + Number(fraction.padEnd(3, "0"));
}

function plain(line: string): string {
  return line.replace(MARKUP, "").replace(
    /&(amp|lt|gt|nbsp|lrm|rlm);/g,
    (_, name) => ENTITIES[name],
  )
    .trim();
}
