import { stringify, twind, virtual } from "@twind/core";
import presetAutoprefix from "@twind/preset-autoprefix";
import presetTailwind from "@twind/preset-tailwind";

/** The CSS for every Tailwind class that is written out in `sources`. */
export function buildStyles(sources: readonly string[], config: object): string {
  const sheet = virtual();
  const tw = twind({
    ...config,
    hash: false,
    presets: [presetAutoprefix(), presetTailwind()],
  }, sheet);
  // Every word is tried. One that is not a class gives no CSS.
  const words = sources.flatMap((source) => source.match(/(?:[\w:./!-]|\[[^\s\]"'`]+\])+/g) ?? []);
  for (const word of [...new Set(words)].sort()) {
    // In Twind `//` starts a comment, and a trailing `:` or `-` opens a group.
    if (/^!?-?[a-z[]/.test(word) && !/\/\/|[:./!-]$/.test(word)) tw(word);
  }
  return stringify(sheet.target);
}
