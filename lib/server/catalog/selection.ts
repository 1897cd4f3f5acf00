import { InputError } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { formatCount } from "../../script/model/wording.ts";
import { parseQuery } from "../../script/options/catalog_query.ts";
import { refuse as refuseAccess } from "../access/enforce_access.ts";
import { hashToken } from "../access/tokens.ts";
import { mayBrowse, type Viewer } from "../access/viewer.ts";
import type { Context } from "../host/types.ts";
import { outlinesOf } from "./bulk_change.ts";
import type { EntryOutline } from "./catalog.ts";
import type { Scope } from "./list_entries.ts";

/** A page that lists scripts, with its search. */
export interface ListAddress {
  pathname: "/" | "/mine";
  searchParams: URLSearchParams;
}

/** What the page of a deletion has to show, and what its form sends back to say yes. */
export interface Confirmation {
  count: number;
  /** Of the first few. */
  titles: string[];
  /** The fields of the request, and `confirmed`. */
  fields: [name: string, value: string][];
  /** Whether an earlier yes was for other scripts than these. */
  isOutdated: boolean;
}

const SHOWN_TITLES = 10;

/** What `/mine` lists: a browser's uploads, or for the admin everything that is unlisted. */
export function ownScope({ isAdmin, ownerToken = "" }: Viewer, query: URLSearchParams): Scope {
  return isAdmin && query.has("unlisted") ? "unlisted" : { ownerHash: hashToken(ownerToken) };
}

/** The list that a form for bulk changes was on. It can name no other page. */
export function listOf(fields: URLSearchParams): ListAddress {
  const [, path, search] = /^([^?]*)(.*)$/s.exec(fields.get("list") ?? "")!;
  const searchParams = new URLSearchParams(search);
  if (fields.has("all")) searchParams.delete("cursor");
  return { pathname: path === "/mine" ? path : "/", searchParams };
}

/** The entries that such a form selects: the ticked ones, or all that match its list's search. */
export async function selectedEntries(
  ctx: Context,
  fields: URLSearchParams,
): Promise<EntryOutline[]> {
  const { catalog } = ctx.state;
  const ids = fields.has("all") ? await matchingIds(ctx, listOf(fields)) : fields.getAll("id");
  if (ids.length) return await outlinesOf(catalog, ids);
  throw new InputError("invalid_parameter", "No script is selected. Go back and tick some.");
}

async function matchingIds(
  ctx: Context,
  { pathname, searchParams }: ListAddress,
): Promise<string[]> {
  const { state } = ctx;
  if (pathname === "/" && !mayBrowse(state)) refuseAccess(ctx, "This catalog is private.");
  const scope = pathname === "/" ? "listed" : ownScope(state.viewer, searchParams);
  const ids = await state.catalog.matchingIds(
    parseQuery(searchParams),
    scope,
    LIMITS.bulkMatches + 1,
  );
  if (ids.length <= LIMITS.bulkMatches) return ids;
  throw new InputError(
    "too_large",
    `More than ${
      formatCount(LIMITS.bulkMatches)
    } scripts match, which is the limit for one change. ` +
      "Narrow the search down.",
  );
}

/**
 * What to ask before deleting `entries`; undefined once `fields` say yes to exactly these. So a
 * script that starts to match, or gets a new revision, while the question is open is not deleted.
 */
export function confirmationFor(
  entries: readonly EntryOutline[],
  fields: URLSearchParams,
): Confirmation | undefined {
  const digest = hashToken(entries.map(({ id, revision }) => `${id} ${revision}`).sort().join());
  if (fields.get("confirmed") === digest) return undefined;
  return {
    count: entries.length,
    titles: entries.slice(0, SHOWN_TITLES).map(({ title }) => title),
    fields: [...[...fields].filter(([name]) => name !== "confirmed"), ["confirmed", digest]],
    isOutdated: fields.has("confirmed"),
  };
}
