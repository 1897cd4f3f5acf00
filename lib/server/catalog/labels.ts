import * as v from "valibot";
import { InputError } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { cut, quoted } from "../../script/model/wording.ts";
import { parseDraft } from "../../script/options/recipe_text.ts";
import type { Labels } from "./entry.ts";

/** One line of text without control characters, which a database or a terminal may choke on. */
export function plainLine(text: string): string {
  return text.toWellFormed().replace(/[\p{Cc}\s]+/gu, (run) => run === "\u3000" ? run : " ").trim();
}

/** Trimmed, without empty ones, and without repeats in another letter case. */
export function distinctTags(tags: readonly string[]): string[] {
  const distinct = new Map<string, string>();
  for (const tag of tags.map(plainLine)) {
    if (tag && !distinct.has(tag.toLowerCase())) distinct.set(tag.toLowerCase(), tag);
  }
  return [...distinct.values()];
}

/** Validates the labels that someone typed. An absent one stays absent. */
export function parseLabels(
  typed: { title?: string; tags?: string | readonly string[]; visibility?: string },
): Partial<Labels> {
  const labels: Partial<Labels> = {};
  if (typed.title !== undefined) {
    labels.title = within(plainLine(typed.title), LIMITS.titleLength, "The title");
    if (!labels.title) refuse("The title cannot be empty.");
  }
  if (typed.tags !== undefined) {
    const tags = distinctTags(typeof typed.tags === "string" ? typed.tags.split(",") : typed.tags);
    if (tags.length > LIMITS.tags) {
      refuse(`That is ${tags.length} tags; the limit is ${LIMITS.tags}.`);
    }
    labels.tags = tags.map((tag) => within(tag, LIMITS.tagLength, `The tag ${quoted(tag)}`));
  }
  const visibility = typed.visibility?.trim().toLowerCase();
  if (visibility === "listed" || visibility === "unlisted") labels.visibility = visibility;
  else if (visibility !== undefined) {
    refuse(`Visibility must be listed or unlisted, not ${quoted(visibility)}.`);
  }
  return labels;
}

const CHANGES = v.strictObject({
  title: v.optional(v.string()),
  tags: v.optional(v.union([v.string(), v.array(v.string())])),
  visibility: v.optional(v.string()),
});

/** Validates the JSON of a change to an entry. */
export function parseChanges(json: Record<string, unknown>): Partial<Labels> {
  const result = v.safeParse(CHANGES, json);
  if (result.success) return parseLabels(result.output);
  const key = v.getDotPath(result.issues[0]);
  return refuse(
    `${
      key ? `Cannot set ${quoted(key)} to that. ` : ""
    }Send a JSON object with any of title (text), ` +
      "tags (a list) and visibility (listed or unlisted).",
  );
}

/** The labels for a copy of `source` after `steps`. An unlisted script stays unlisted. */
export function copyLabels({ title, tags, visibility }: Labels, steps: readonly string[]): Labels {
  const names = steps.filter(Boolean).map(parseDraft).filter(({ enabled }) => enabled).map((
    { name },
  ) => name);
  const suffix = ` (${cut(names.join(", ") || "copy", 60)})`;
  return { title: cut(title, LIMITS.titleLength - suffix.length) + suffix, tags, visibility };
}

function within(text: string, length: number, what: string): string {
  if (cut(text, length) !== text) refuse(`${what} is too long; the limit is ${length} characters.`);
  return text;
}

function refuse(message: string): never {
  throw new InputError("invalid_label", message);
}
