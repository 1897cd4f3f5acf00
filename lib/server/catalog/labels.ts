import * as v from "valibot";
import type { Credits } from "../../script/model/credits.ts";
import { InputError } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { cut, quoted } from "../../script/model/wording.ts";
import { parseDraft } from "../../script/options/recipe_text.ts";
import type { Details, Labels } from "./entry.ts";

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

const CREDIT_NAMES = ["description", "creator", "performers", "videoUrl"] as const;

export function pickCredits({ description, creator, performers, videoUrl }: Credits): Credits {
  return { description, creator, performers, videoUrl };
}

/** How much text the credits are. */
export function creditsLength({ description, creator, performers, videoUrl }: Credits): number {
  return [description, creator, ...performers, videoUrl].join("").length;
}

/** The credits that a script's files state. */
export function creditsIn({ description, creator, performers, links }: Details): Credits {
  const videoUrl = links.find(({ label }) => label === "Video")?.url ?? "";
  return {
    // An older release kept control characters in a description.
    description: plainText(description),
    creator,
    performers,
    videoUrl: videoUrl.length <= LIMITS.urlLength ? videoUrl : "",
  };
}

/** The credits in which an entry differs from its files. Undefined when there are none. */
export function editedCredits(entry: Credits & { details: Details }): Partial<Credits> | undefined {
  const stated = creditsIn(entry.details);
  const edited = CREDIT_NAMES.filter((name) => !isSame(entry, stated, name));
  return edited.length ? pickSome(entry, edited) : undefined;
}

/**
 * An entry's credits once it has other files. What was edited stays, and so does what they lack.
 * `earlier` is what its past revisions state, the later ones first. A credit that was carried over
 * from there does not count as edited.
 */
export function creditsAfterRevision(
  entry: Credits & { details: Details },
  next: Details,
  earlier: readonly Credits[],
): Credits {
  const stated = creditsIn(next);
  const sources = [creditsIn(entry.details), ...earlier];
  const followed = CREDIT_NAMES.filter((name) => {
    const source = sources.find((credits) => credits[name].length) ?? sources[0];
    return stated[name].length && isSame(entry, source, name);
  });
  return { ...pickCredits(entry), ...pickSome(stated, followed) };
}

/** An entry's credits once its newest revision is deleted: what those files brought goes too. */
export function creditsAfterUndo(
  entry: Credits & { details: Details },
  before: Credits = entry,
): Credits {
  const stated = creditsIn(entry.details);
  const brought = CREDIT_NAMES.filter((name) => stated[name].length && isSame(entry, stated, name));
  return { ...pickCredits(entry), ...pickSome(before, brought) };
}

function isSame(a: Credits, b: Credits, name: keyof Credits): boolean {
  return JSON.stringify(a[name]) === JSON.stringify(b[name]);
}

function pickSome(credits: Credits, names: readonly (keyof Credits)[]): Partial<Credits> {
  return Object.fromEntries(names.map((name) => [name, credits[name]]));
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
