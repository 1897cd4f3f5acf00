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

/** As `plainLine`, but line breaks stay. */
export function plainText(text: string): string {
  return text.toWellFormed().replace(/\r\n?/g, "\n").replace(/(?![\n\t])\p{Cc}/gu, " ").trim();
}

/** Trimmed, without empty ones, and without repeats in another letter case. */
export function distinctTags(tags: readonly string[]): string[] {
  const distinct = new Map<string, string>();
  for (const tag of tags.map(plainLine)) {
    if (tag && !distinct.has(tag.toLowerCase())) distinct.set(tag.toLowerCase(), tag);
  }
  return [...distinct.values()];
}

const LIST = v.optional(v.union([v.string(), v.array(v.string())]));
const GIVEN_LABELS = v.strictObject({
  title: v.optional(v.string()),
  tags: LIST,
  visibility: v.optional(v.string()),
  description: v.optional(v.string()),
  creator: v.optional(v.string()),
  performers: LIST,
  videoUrl: v.optional(v.string()),
});

/** The parameters that set labels. */
export const LABEL_PARAMETERS = {
  single: ["title", "visibility", "description", "creator", "videoUrl"],
  lists: ["tags", "performers"],
} as const;

/** Labels as the text of a form's fields. */
export type TypedLabels = Partial<Record<keyof Labels, string>>;

/** The labels that a form has a field for. A repeated field is one list. */
export function typedLabels(fields: URLSearchParams): TypedLabels {
  const names = [...LABEL_PARAMETERS.single, ...LABEL_PARAMETERS.lists];
  return Object.fromEntries(
    names.filter((name) => fields.has(name)).map((name) => [name, fields.getAll(name).join()]),
  );
}

/** Validates the labels that someone typed. An absent one stays absent. */
export function parseLabels(typed: v.InferOutput<typeof GIVEN_LABELS>): Partial<Labels> {
  const { description, creator, performers, videoUrl } = typed;
  const labels: Partial<Labels> = {};
  if (typed.title !== undefined) {
    labels.title = within(plainLine(typed.title), LIMITS.titleLength, "The title");
    if (!labels.title) refuse("The title cannot be empty.");
  }
  if (typed.tags !== undefined) labels.tags = parseList(typed.tags, "tag");
  if (description !== undefined) {
    labels.description = within(
      plainText(description),
      LIMITS.descriptionLength,
      "The description",
    );
  }
  if (creator !== undefined) {
    labels.creator = within(plainLine(creator), LIMITS.titleLength, "The creator's name");
  }
  if (performers !== undefined) labels.performers = parseList(performers, "performer");
  if (videoUrl !== undefined) {
    labels.videoUrl = within(plainLine(videoUrl), LIMITS.urlLength, "The link to the video");
  }
  const visibility = typed.visibility?.trim().toLowerCase();
  if (visibility === "listed" || visibility === "unlisted") labels.visibility = visibility;
  else if (visibility !== undefined) {
    refuse(`Visibility must be listed or unlisted, not ${quoted(visibility)}.`);
  }
  return labels;
}

/** Validates tags or names, given as a list or as text with commas between. */
export function parseList(typed: string | readonly string[], what: "tag" | "performer"): string[] {
  const items = distinctTags(typeof typed === "string" ? typed.split(",") : typed);
  if (items.length > LIMITS.tags) {
    refuse(`That is ${items.length} ${what}s; the limit is ${LIMITS.tags}.`);
  }
  return items.map((item) => within(item, LIMITS.tagLength, `The ${what} ${quoted(item)}`));
}

/** Validates the note on a revision. */
export function parseNote(typed: string | null): string {
  return within(plainLine(typed ?? ""), LIMITS.noteLength, "The note");
}

/** Validates the JSON of a change to an entry. */
export function parseChanges(json: Record<string, unknown>): Partial<Labels> {
  const result = v.safeParse(GIVEN_LABELS, json);
  if (result.success) return parseLabels(result.output);
  const key = v.getDotPath(result.issues[0]);
  return refuse(
    `${
      key ? `Cannot set ${quoted(key)} to that. ` : ""
    }Send a JSON object with any of title, description, creator and videoUrl (text), ` +
      "tags and performers (lists), and visibility (listed or unlisted).",
  );
}

/** The labels among the other fields of an entry. */
export function pickLabels(entry: Labels): Labels {
  const { title, tags, visibility, description, creator, performers, videoUrl } = entry;
  return { title, tags, visibility, description, creator, performers, videoUrl };
}

/** The labels for a copy of `source` after `steps`. An unlisted script stays unlisted. */
export function copyLabels(source: Labels, steps: readonly string[]): Labels {
  const names = steps.filter(Boolean).map(parseDraft).filter(({ enabled }) => enabled).map((
    { name },
  ) => name);
  const suffix = ` (${cut(names.join(", ") || "copy", 60)})`;
  return {
    ...pickLabels(source),
    title: cut(source.title, LIMITS.titleLength - suffix.length) + suffix,
  };
}

function within(text: string, length: number, what: string): string {
  if (cut(text, length) !== text) refuse(`${what} is too long; the limit is ${length} characters.`);
  return text;
}

function refuse(message: string): never {
  throw new InputError("invalid_label", message);
}
