import { pairScripts } from "../../script/files/pairing/pair_scripts.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { parseQuery } from "../../script/options/catalog_query.ts";
import { mayBrowse, maySeeLibrary } from "../access/viewer.ts";
import type { Entry } from "../catalog/entry.ts";
import type { Scope } from "../catalog/list_entries.ts";
import type { State } from "../state.ts";
import { CATALOG_PREFIX, fileNameOf, type Video } from "./model.ts";
import { videosLike } from "./suggestions/suggest.ts";

/** The catalog's scripts that pair with a video of this file name, among those the viewer may list. */
export async function catalogScriptsFor(state: State, fileName: string): Promise<Entry[]> {
  const query = parseQuery(new URLSearchParams({ q: fileName.slice(-LIMITS.searchLength) }));
  const scopes: Scope[] = mayBrowse(state) ? ["listed"] : [];
  if (state.viewer.isAdmin) scopes.push("unlisted");
  const pages = await Promise.all(scopes.map((scope) => state.catalog.list(query, scope)));
  const ids = pages.flatMap(({ items }) => items.map(({ id }) => id));
  const entries = await Promise.all(ids.map((id) => state.catalog.find(id)));
  return entries.filter((entry): entry is Entry => !!entry && isStrokeOf(fileName, entry));
}

/** What a video's history holds when the user has chosen this script for it. */
export function variantIdOf(entry: Entry): string {
  return CATALOG_PREFIX + entry.id;
}

/** Those that pair by name, and the `chosen` one, whose id is as good as its link. */
export async function catalogEntries(state: State, video: Video, chosen = ""): Promise<Entry[]> {
  const entries = await catalogScriptsFor(state, fileNameOf(video.path));
  if (
    !chosen.startsWith(CATALOG_PREFIX) || entries.some((entry) => variantIdOf(entry) === chosen)
  ) {
    return entries;
  }
  const entry = await state.catalog.find(chosen.slice(CATALOG_PREFIX.length));
  return entry ? [entry, ...entries] : entries;
}

/** A script of the catalog, as a page's player loads it. */
export function servedEntry(entry: Entry): Record<"id" | "name" | "url", string> {
  const url = `/scripts/${entry.id}/download`;
  return { id: variantIdOf(entry), name: `${entry.title} (catalog)`, url };
}

/** The library's videos that a catalog script pairs with. A visitor gets none. */
export function libraryVideosFor(state: State, entry: Entry): Video[] {
  if (!state.library || !maySeeLibrary(state)) return [];
  const fitting = videosLike(state.library, entry.details.files[0].name)
    .filter(({ path }) => isStrokeOf(fileNameOf(path), entry));
  const longest = Math.max(...fitting.map(({ title }) => title.length));
  return fitting.filter(({ title }) => title.length === longest);
}

function isStrokeOf(videoName: string, { details }: Entry): boolean {
  // In a folder, a video takes only the scripts that have its name.
  const inFolder = ({ name }: { name: string }) => ({ name: `folder/${name}` });
  const { pairs } = pairScripts([inFolder({ name: videoName })], details.files.map(inFolder));
  return pairs[0].scripts[0]?.kind === "stroke";
}
