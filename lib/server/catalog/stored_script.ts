import type { Entry } from "./entry.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { editedCredits } from "./credits.ts";
import { noSuchRevision, noSuchScript } from "./refusals.ts";
import { InputError } from "../../script/model/input_error.ts";
import { quoted } from "../../script/model/wording.ts";
import type { Context } from "../host/types.ts";
import { checkConversion, type Conversion } from "../../script/convert/convert_files.ts";
import type { ParameterNames } from "../http/read_parameters.ts";
import type { State } from "../state.ts";
import type { StoredFiles } from "../work/work_queue.ts";

/** What `conversionIn` reads. */
export const CONVERSION_PARAMETERS = {
  single: ["format", "from"],
  lists: ["step"],
} satisfies ParameterNames;

/** The entry that `id`, or else the route's `:id`, names. */
export async function requestedEntry({ params, state }: Context, id = params.id): Promise<Entry> {
  const entry = state.entry = state.entry?.id === id ? state.entry : await state.catalog.find(id);
  if (!entry) throw noSuchScript();
  if (entry.visibility === "unlisted") state.headers.set("X-Robots-Tag", "noindex");
  return entry;
}

/** The same entry at the revision that `fields` pin, or else at its newest. */
export async function requestedRevision(
  ctx: Context,
  fields: URLSearchParams,
  id = ctx.params.id,
): Promise<Entry> {
  const newest = await requestedEntry(ctx, id);
  return await entryAt(ctx.state, newest, revisionIn(fields) ?? newest.revision);
}

export async function entryAt({ catalog }: State, entry: Entry, revision: number): Promise<Entry> {
  const found = await catalog.atRevision(entry, revision);
  if (!found) throw noSuchRevision(revision);
  return found;
}

/** The number of a revision in a query or a form, if it has one. */
export function revisionIn(fields: URLSearchParams, name = "revision"): number | undefined {
  const text = fields.get(name)?.trim();
  if (!text) return undefined;
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  const message = `${name} must be the number of a revision, from 1, not ${quoted(text)}.`;
  throw new InputError("invalid_parameter", message);
}

/** An entry's files, for a job. What is made of them has the entry's credits. */
export function storedFiles({ catalog }: State, entry: Entry): StoredFiles {
  async function load(): Promise<ScriptFile[]> {
    const [main, ...others] = await catalog.files(entry);
    if (!main) throw noSuchScript();
    return [{ ...main, credits: editedCredits(entry) }, ...others];
  }
  const { actions, axes } = entry.stats;
  return { sizeBytes: entry.sizeBytes, actions: actions * (1 + axes.length), load };
}

/** An entry's files, with the steps and the format in `fields`, or else in the query. */
export function requestedConversion(
  ctx: Context,
  entry: Entry,
  fields: URLSearchParams = ctx.url.searchParams,
): Omit<Conversion, "files"> & { files: StoredFiles } {
  return { ...conversionIn(fields), files: storedFiles(ctx.state, entry) };
}

/** The checked settings of a conversion in a query or a form. */
export function conversionIn(
  fields: URLSearchParams,
  steps: string[] = fields.getAll("step"),
): Omit<Conversion, "files"> {
  const [from, format] = ["from", "format"].map((name) => fields.get(name) || undefined);
  checkConversion({ steps, from, format });
  return { steps, from, format };
}
