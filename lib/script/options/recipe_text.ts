import { InputError } from "../model/input_error.ts";
import { quoted } from "../model/wording.ts";

/** A step as someone wrote it. Its name and options may not be valid. */
export interface Draft {
  name: string;
  options: Record<string, string>;
  /** False for a step that is switched off, written with a leading `-`. */
  enabled: boolean;
}

// A value runs to the next comma, unless it is a JSON string, or the comma is in parentheses or
// between digits. No option's name starts with a digit, so `factor=1,5` has only one reading.
const OPTION =
  /([^=,]+)(?:=\s*("(?:[^"\\]|\\.)*"(?=\s*(?:,|$))|(?:\([^()]*\)|[^,]|(?<=\d),(?=\d))*))?\s*(?:,|$)/y;

/** Reads `name:option=value,option="a, b"`. An option without a value is `true`. */
export function parseDraft(text: string): Draft {
  const [, off, name, rest] = /^(-?)([^:]*):?(.*)$/s.exec(text.trim())!;
  const options: [string, string][] = [];
  for (OPTION.lastIndex = 0; OPTION.lastIndex < rest.length;) {
    const match = OPTION.exec(rest);
    if (!match) {
      throw new InputError(
        "invalid_recipe",
        `Cannot read the step ${quoted(text)}. Write it as name:option=value,option=value.`,
      );
    }
    options.push([match[1].trim(), unquote(match[2]?.trim() ?? "true")]);
  }
  return { name: name.trim().toLowerCase(), options: Object.fromEntries(options), enabled: !off };
}

/** The text that `parseDraft` reads back as `draft`. */
export function formatDraft({ name, options, enabled }: Draft): string {
  const pairs = Object.entries(options).map(([option, value]) =>
    `${option}=${/[,"(]|^\s|\s$/.test(value) ? JSON.stringify(value) : value}`
  );
  return `${enabled ? "" : "-"}${name}${pairs.length ? ":" : ""}${pairs.join(",")}`;
}

function unquote(value: string): string {
  try {
    return value.startsWith('"') ? JSON.parse(value) : value;
  } catch {
    return value;
  }
}

/** A query string with `step` for each text and then `extra`, readable where a URL allows it. */
export function recipeQuery(
  texts: readonly string[],
  extra: Record<string, string | undefined> = {},
): string {
  const query = new URLSearchParams(texts.map((text) => ["step", text]));
  for (const [name, value] of Object.entries(extra)) if (value) query.set(name, value);
  return query.size ? `?${String(query).replace(/%(3A|3D|2C)/g, decodeURIComponent)}` : "";
}
