import { groupBy } from "../../model/group_by.ts";
import type { Warn } from "../../model/types.ts";
import { counted } from "../../model/wording.ts";
import type { Named } from "./names.ts";
import { type PairOptions, pairScripts } from "./pair_scripts.ts";
import type { PassedOver } from "./script_sets.ts";

/**
 * Pairing for those who play no video: it sorts files into scripts, each with its main file first.
 * An axis file or a restim file that has no main file is a script of its own. `warn` hears what was
 * passed over.
 */
export function groupScripts<F extends Named>(
  files: readonly F[],
  warn: Warn,
  options?: PairOptions<F>,
): F[][] {
  const { unpaired, passedOver } = pairScripts([], files, options);
  for (const note of passedOverNotes(passedOver)) warn(note);
  const order = new Map(files.map((file, i) => [file, i]));
  return unpaired
    .flatMap(({ kind, files }) => kind === "stroke" ? [files] : files.map((file) => [file]))
    .sort(([a], [b]) => order.get(a)! - order.get(b)!);
}

const EXPLANATIONS: Record<PassedOver<Named>["reason"], [what: string, beside: string]> = {
  "restim": ["restim file", "a script of the same name"],
  "beat list": ["beat list", "a funscript of the same name"],
};

/** One counted note for each reason why files were passed over. */
export function passedOverNotes(passedOver: readonly PassedOver<Named>[]): string[] {
  return [...groupBy(passedOver, ({ reason }) => reason)].map(([reason, items]) => {
    const [what, beside] = EXPLANATIONS[reason];
    const example = items[0].file.name.replace(/^.*[\\/]/s, "");
    const which = items.length > 1 ? `such as ${example}` : example;
    return `Passed over ${counted(items.length, what)} beside ${beside} (${which}). ` +
      "To use such a file, give it by itself.";
  });
}
