import type { Catalog } from "./catalog.ts";
import type { Entry } from "./entry.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { NotFound } from "../http/refusal.ts";
import type { Context } from "../host/types.ts";
import { checkConversion, type Conversion } from "../../script/convert/convert_files.ts";
import type { ParameterNames } from "../http/read_parameters.ts";
import type { State } from "../state.ts";
import type { StoredFiles } from "../work/work_queue.ts";

const MISSING = "No script has this link. It may have been deleted.";

/** What `conversionIn` reads. */
export const CONVERSION_PARAMETERS = {
  single: ["format", "from"],
  lists: ["step"],
} satisfies ParameterNames;

/** The entry that `id`, or else the route's `:id`, names. */
export async function requestedEntry({ params, state }: Context, id = params.id): Promise<Entry> {
  const entry = state.entry = state.entry?.id === id ? state.entry : await state.catalog.find(id);
  if (!entry) throw new NotFound(MISSING);
  if (entry.visibility === "unlisted") state.headers.set("X-Robots-Tag", "noindex");
  return entry;
}

/** Changes the entry that the route's `:id` names. */
export async function updateEntry(
  { params, state }: Context,
  changes: Parameters<Catalog["update"]>[1],
): Promise<Entry> {
  const entry = await state.catalog.update(params.id, changes);
  if (!entry) throw new NotFound(MISSING);
  return entry;
}

/** An entry's files, for a job. */
export function storedFiles({ catalog }: State, entry: Entry): StoredFiles {
  async function load(): Promise<ScriptFile[]> {
    const files = await catalog.files(entry);
    if (!files.length) throw new NotFound(MISSING);
    return files;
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
