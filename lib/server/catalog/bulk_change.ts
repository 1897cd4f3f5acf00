import * as v from "valibot";
import { InputError, naming } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { counted, formatCount, quoted } from "../../script/model/wording.ts";
import { refuse as refuseAccess } from "../access/enforce_access.ts";
import { mayEdit } from "../access/viewer.ts";
import type { Context } from "../host/types.ts";
import { NotFound } from "../http/refusal.ts";
import { storageLimit } from "./add_script.ts";
import type { Catalog, EntryOutline } from "./catalog.ts";
import type { Visibility } from "./entry.ts";
import { parseLabels, parseList } from "./labels.ts";
import { tagTerm } from "./search_keys.ts";

/** What to do to the labels of many entries. */
export interface Relabelling {
  addTags?: string[];
  removeTags?: string[];
  visibility?: Visibility;
}

const LIST = v.union([v.string(), v.array(v.string())]);
const REQUEST = v.object({
  ids: LIST,
  addTags: v.optional(LIST, []),
  removeTags: v.optional(LIST, []),
  visibility: v.optional(v.string()),
  delete: v.optional(v.union([v.boolean(), v.picklist(["true", "false"])])),
});

/** Validates what was sent to `/api/bulk`. */
export function parseBulkRequest(
  given: Record<string, unknown>,
): { ids: string[]; change: Relabelling | "delete" } {
  const result = v.safeParse(REQUEST, given);
  if (!result.success) {
    refuse(
      `${
        v.getDotPath(result.issues[0])
      } is missing or wrong. Send a JSON object with ids (a list), ` +
        "and addTags or removeTags (lists), visibility (listed or unlisted) or delete (true).",
    );
  }
  const request = result.output;
  const ids = typeof request.ids === "string" ? request.ids.split(",") : request.ids;
  if (ids.length > LIMITS.bulkIds) {
    const message = `That is ${counted(ids.length, "id")}; the limit is ${
      formatCount(LIMITS.bulkIds)
    }.`;
    throw new InputError("too_large", message);
  }
  const addTags = parseList(request.addTags, "tag");
  const removeTags = parseList(request.removeTags, "tag");
  const { visibility } = parseLabels({ visibility: request.visibility });
  const both = addTags.find((tag) => removeTags.map(tagTerm).includes(tagTerm(tag)));
  if (both) refuse(`The tag ${quoted(both)} is in both addTags and removeTags.`);

  const relabels = addTags.length > 0 || removeTags.length > 0 || visibility !== undefined;
  const deletes = String(request.delete) === "true";
  if (deletes && relabels) refuse("Send either delete or other changes, not both.");
  if (!deletes && !relabels) refuse("Say what to do: addTags, removeTags, visibility or delete.");
  return { ids, change: deletes ? "delete" : { addTags, removeTags, visibility } };
}

/** The entries with these ids. All of them have to exist. */
export async function outlinesOf(
  catalog: Catalog,
  ids: readonly string[],
): Promise<EntryOutline[]> {
  const distinct = [...new Set(ids)];
  const entries = await catalog.outlines(distinct);
  const found = new Set(entries.map(({ id }) => id));
  const missing = distinct.find((id) => !found.has(id));
  if (missing === undefined) return entries;
  throw new NotFound(
    `No script has the id ${quoted(missing)}. It may have been deleted. Nothing was changed.`,
  );
}

/** Refuses unless whoever asks may edit every one of `entries`. */
export function checkEditorOfAll(ctx: Context, entries: readonly EntryOutline[]): void {
  const others = entries.filter((entry) => !mayEdit(ctx.state, entry));
  if (!others.length) return;
  refuseAccess(
    ctx,
    `You cannot change ${formatCount(others.length)} of these scripts, such as ` +
      `${quoted(others[0].title)}: only its uploader or the admin can. Nothing was changed.`,
  );
}

/** Relabels all the entries or none, and tells how many then differ. */
export function relabel(
  ctx: Context,
  ids: readonly string[],
  { addTags = [], removeTags = [], visibility }: Relabelling,
): Promise<number> {
  const removed = new Set(removeTags.map(tagTerm));
  return ctx.state.catalog.updateEach(ids, (entry) => {
    const kept = entry.tags.filter((tag) => !removed.has(tagTerm(tag)));
    const tags = naming(quoted(entry.title), () => parseList([...kept, ...addTags], "tag"));
    return { tags, visibility: visibility ?? entry.visibility };
  }, storageLimit(ctx));
}

function refuse(message: string): never {
  throw new InputError("invalid_parameter", message);
}
