import { mapAxes } from "../model/axes.ts";
import { getChapters } from "../model/chapters.ts";
import { InputError } from "../model/input_error.ts";
import { positionAt } from "../model/position.ts";
import { retime } from "../model/retime.ts";
import { endOf } from "../model/stats.ts";
import { parseTimestamp } from "../model/timestamp.ts";
import type { Action, Funscript } from "../model/types.ts";
import { quoted } from "../model/wording.ts";
import { booleanOption, textOption } from "../options/options.ts";
import { timeOption } from "../options/time_option.ts";
import { defineStep } from "./step.ts";

/** Keeps one stretch. A stroke across either edge is cut there, at the position it has reached. */
export const trim = defineStep({
  name: "trim",
  label: "Trim",
  summary: "Keep a time range or a chapter",
  wholeScript: true,
  options: {
    start: timeOption("From", "Seconds, or 1:30"),
    end: timeOption("To", "Empty for the end"),
    chapter: textOption({
      label: "Or a chapter",
      hint: "Its name or number",
      default: "",
      maxLength: 200,
    }),
    rebase: booleanOption({ label: "Move it to 0:00", default: true }),
  },
  apply(script, { start, end, chapter, rebase }) {
    if (chapter && (start || end)) refuse("Give a chapter or a time range, not both.");
    const { startMs, endMs } = chapter ? findChapter(script, chapter) : {
      startMs: start ? parseTimestamp(start) : 0,
      endMs: end ? parseTimestamp(end) : Infinity,
    };
    if (endMs <= startMs) refuse("The end must come after the start.");
    const cut = mapAxes(script, (actions) => between(actions, startMs, endMs));
    const moved = retime(cut, (at) => at - startMs, endMs - startMs);
    return rebase ? moved : retime(moved, (at) => at + startMs);
  },
});

function between(actions: Action[], startMs: number, endMs: number): Action[] {
  const edge = (at: number): Action[] =>
    actions.length && at >= actions[0].at && at <= endOf(actions)
      ? [{ at, pos: Math.round(positionAt(actions, at)) }]
      : [];
  const inside = actions.filter(({ at }) => at > startMs && at < endMs);
  return [...edge(startMs), ...inside, ...edge(endMs)];
}

function findChapter(script: Funscript, wanted: string): { startMs: number; endMs: number } {
  const chapters = getChapters(script);
  const fold = (text: string): string => text.trim().normalize().toLowerCase();
  const found = chapters.find(({ name }) => fold(name) === fold(wanted)) ??
    chapters[Number(wanted) - 1];
  const names = chapters.slice(0, 20).map(({ name }, i) => `${i + 1} ${quoted(name)}`);
  return found ??
    refuse(`The script has no chapter ${quoted(wanted)}. It has: ${names.join(", ") || "none"}.`);
}

function refuse(message: string): never {
  throw new InputError("invalid_recipe", message);
}
