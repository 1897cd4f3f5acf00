import * as v from "valibot";
import type { Option, Options } from "./options.ts";
import { describeAmbiguity, parseNumber } from "./parse_number.ts";

/** What a field says about the text in it. Both are absent when the text speaks for itself. */
export interface Feedback {
  error?: string;
  /** What a valid text was understood as. */
  reading?: string;
}

/** The feedback on `text` as the value of `option`. */
export function fieldFeedback(option: Option, text: string): Feedback {
  const understood = understoodAs(option, text);
  const differs = understood !== undefined && understood !== text.trim();
  const reading = differs ? `Read as ${understood}.` : undefined;
  if (v.is(option.schema, text)) return { reading };
  const rule = `Must be ${option.expects}.`;
  return { error: describeAmbiguity(text) ?? (reading ? `${reading} ${rule}` : rule) };
}

/** The first error in a form's `texts`, after the label of its field. An empty field has none. */
export function firstFieldError(
  options: Options,
  texts: Readonly<Record<string, string>>,
): string | undefined {
  for (const [name, option] of Object.entries(options)) {
    if (!texts[name]) continue;
    const { error } = fieldFeedback(option, texts[name]);
    if (error) return `${option.label}: ${error}`;
  }
}

function understoodAs(option: Option, text: string): string | undefined {
  if (option.kind === "text") {
    return text && v.is(option.schema, text) ? option.understoodAs?.(text) : undefined;
  }
  const value = option.kind === "number" ? parseNumber(text) : NaN;
  return Number.isFinite(value) ? String(value) : undefined;
}
