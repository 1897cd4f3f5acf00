import { InputError } from "../../script/model/input_error.ts";
import { seededRandom } from "../../script/model/seeded_random.ts";
import type { LibraryQuery } from "../../script/options/library_query.ts";
import { fold } from "../catalog/search_keys.ts";
import type { Library } from "./library.ts";
import type { History, Video } from "./model.ts";
import { axesOf, speedOf } from "./variant_stats.ts";

/** A whole number of rows at two, three or four cards across. */
const PAGE_SIZE = 48;
/** A video that was left this near to either end is not one to continue. */
const EDGE = { share: 0.02, mostMs: 30_000 };

type Filter = (video: Video) => boolean;
/** Videos that have no such value come last in either order. */
type SortValue = (video: Video) => number | undefined;

/** All videos that a query asks for, in its order. Missing ones are among them. */
export function listVideos(library: Library, query: LibraryQuery): readonly Video[] {
  const filters = filtersOf(library, query);
  const videos = library.index.videos.filter((video) => filters.every((passes) => passes(video)));
  if (query.sort === "name") return query.order === "desc" ? videos.reverse() : videos;
  const valueOf = sortValueOf(library, query);
  const sign = query.order === "asc" ? 1 : -1;
  const ranked = videos.map((video) => {
    const value = valueOf(video);
    return { video, rank: value === undefined ? Number.MAX_VALUE : sign * value };
  });
  return ranked.sort((a, b) => a.rank - b.rank).map(({ video }) => video);
}

/** The videos that follow `cursor`, and the cursor of the following page; null on the last. */
export function pageOf(
  videos: readonly Video[],
  cursor: string | null,
): { items: Video[]; next: string | null } {
  const start = cursor ? placeAfter(videos, cursor) : 0;
  const items = videos.slice(start, start + PAGE_SIZE);
  const end = start + items.length;
  return { items, next: end < videos.length ? `${end}.${videos[end - 1].id}` : null };
}

/** A scan may shift the list, so a cursor names its last video. Its place serves if that has gone. */
function placeAfter(videos: readonly Video[], cursor: string): number {
  const [, place, id] = /^(\d{1,7})\.([\da-f]+)$/.exec(cursor) ?? [];
  if (!id) {
    throw new InputError("invalid_parameter", "The cursor is not one that this library gave.");
  }
  const last = videos.findIndex((video) => video.id === id);
  return last >= 0 ? last + 1 : Math.max(0, Number(place) - 1);
}

function durationOf({ facts }: Video): number | undefined {
  return facts?.durationMs;
}

function isUnfinished(video: Video, { positionMs }: History): boolean {
  if (!positionMs) return false;
  const durationMs = durationOf(video) ?? Infinity;
  const edgeMs = Math.min(EDGE.mostMs, EDGE.share * durationMs);
  return positionMs > edgeMs && positionMs < durationMs - edgeMs;
}

function filtersOf(library: Library, query: LibraryQuery): Filter[] {
  const { folder, minMinutes, maxMinutes, minSpeed, maxSpeed } = query;
  const words = fold(query.q).split(" ").filter(Boolean);
  const filters: Filter[] = words.map((word) => ({ searchText }) => searchText.includes(word));
  if (folder) filters.push((video) => video.folder.startsWith(folder));

  function either(wanted: LibraryQuery["favourite"], has: Filter): void {
    if (wanted !== "any") filters.push((video) => has(video) === (wanted === "true"));
  }
  either(query.favourite, (video) => !!library.historyOf(video).favourite);
  either(query.unfinished, (video) => isUnfinished(video, library.historyOf(video)));
  either(query.hasScript, (video) => library.scriptCountOf(video) > 0);
  either(query.multiAxis, (video) => library.variantsOf(video).some((one) => axesOf(one).length));

  function within(min: number, max: number, valueOf: SortValue): void {
    if (min === 0 && max === Infinity) return;
    filters.push((video) => {
      const value = valueOf(video);
      return value !== undefined && value >= min && value <= max;
    });
  }
  within(60_000 * minMinutes, 60_000 * maxMinutes, durationOf);
  within(minSpeed, maxSpeed, (video) => speedOf(library.chosenVariantOf(video)));
  return filters;
}

function sortValueOf(library: Library, { sort, seed }: LibraryQuery): SortValue {
  switch (sort) {
    case "added":
      return ({ addedAt }) => addedAt;
    case "played":
      return (video) => library.historyOf(video).playedAt;
    case "speed":
      return (video) => speedOf(library.chosenVariantOf(video));
    case "random":
      return ({ id }) => seededRandom(seed ^ parseInt(id.slice(0, 8), 16))();
    default:
      return durationOf;
  }
}
