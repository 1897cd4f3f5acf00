import { parseTimestamp } from "../model/timestamp.ts";
import { textOption } from "./options.ts";
import { describeAmbiguity } from "./parse_number.ts";

/** A time in a script, as text that `parseTimestamp` reads. It may be empty. */
export function timeOption(label: string, hint?: string): ReturnType<typeof textOption> {
  return textOption({
    label,
    hint,
    default: "",
    maxLength: 20,
    expects: "a time such as 90, 1:30 or 0:01:30.250",
    isValid: (text) => !describeAmbiguity(text) && parseTimestamp(text) >= 0,
    understoodAs: (text) => `${parseTimestamp(text) / 1000} s`,
  });
}
