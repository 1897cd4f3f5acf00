import { READABLE_FORMATS } from "../script/formats/formats.ts";
import { checkConversion, type Conversion } from "../script/convert/convert_files.ts";
import type { Flag, Given } from "./command.ts";

/** The flags of every command that reads scripts. */
export const READING_FLAGS: Record<string, Flag> = {
  step: { short: "s", value: "STEP", multiple: true, help: "Apply a step first; may be repeated" },
  from: {
    value: "NAME",
    help: `Read as ${READABLE_FORMATS.map(({ name }) => name).join(", ")}. Default: detect`,
  },
};

/** Those flags, checked before any file is touched. */
export function readingSettings(given: Given, format?: string): Omit<Conversion, "files"> {
  const settings = { steps: given.getAll("step"), from: given.get("from") ?? undefined, format };
  checkConversion(settings);
  return settings;
}
