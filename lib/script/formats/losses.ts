import type { Funscript } from "../model/types.ts";
import { quoted } from "../model/wording.ts";

/** The sentence for leaving out the axes called `names`; none when there are none. */
export function axesLost(names: readonly string[]): string[] {
  if (!names.length) return [];
  return [`Leaves out the ${names.length > 1 ? "axes" : "axis"} ${names.map(quoted).join(", ")}.`];
}

const COMPUTED = ["duration", "durationMs", "averageIntensity", "average_speed"];

/** What a format loses that holds the main axis and nothing else. */
export function allButMainAxis({ channels = {}, metadata = {} }: Funscript): string[] {
  const { chapters, bookmarks, ...fields } = metadata;
  const hasText = Object.entries(fields)
    .some(([key, value]) => !COMPUTED.includes(key) && [value].flat().some(Boolean));
  const lost = [
    hasText && "metadata",
    chapters?.length && "chapters",
    bookmarks?.length && "bookmarks",
  ]
    .filter(Boolean);
  const list = lost.join(", ").replace(/, (?=\w+$)/, " and ");
  return [...axesLost(Object.keys(channels)), ...lost.length ? [`Leaves out the ${list}.`] : []];
}
