import { mediaTypeOf } from "../../../script/files/media_names.ts";
import type { Codecs } from "../../../script/files/probe_media.ts";
import type { Stats } from "../../../script/model/stats.ts";
import { parseLibraryQuery } from "../../../script/options/library_query.ts";
import { type ElsewhereData, elsewhereData } from "../../players/elsewhere_data.ts";
import type { State } from "../../state.ts";
import { catalogEntries, servedEntry, variantIdOf } from "../catalog_matches.ts";
import { variantKey } from "../file_keys.ts";
import { listVideos } from "../list_videos.ts";
import { CATALOG_PREFIX, fileNameOf, type History, type Video } from "../model.ts";
import { libraryOf } from "../requested_video.ts";
import { type Offer, suggestScripts } from "../suggestions/suggest.ts";
import { axesOf, statsOf } from "../variant_stats.ts";
import { videoLinks } from "../video_links.ts";
import { searchOf } from "./browse.ts";
import { heatmapUrl } from "./video_card.ts";

/** How many videos on either side of the open one the player lists. */
const AROUND = { before: 3, after: 20 };

/** A script that the player can load. */
export interface ServedScript {
  id: string;
  name: string;
  url: string;
  /** Present for one that the viewer may copy to the catalog. */
  shareKey?: string;
  /** What names it to the editor, if that can open it. */
  editorQuery?: Record<string, string>;
}

/** What the page of one video is given. */
export interface PlayerData {
  id: string;
  title: string;
  folder: string;
  video: { name: string; source: string; codecs?: Codecs };
  subtitles: { name: string; url: string }[];
  heatmapUrl?: string;
  durationMs: number;
  axes: string[];
  /** The default first. */
  scripts: ServedScript[];
  /** Scripts of the catalog that wait for a click, since the video has none of its own. */
  fromCatalog: ServedScript[];
  offers: Offer[];
  elsewhere: ElsewhereData;
  history: Pick<History, "positionMs" | "variant" | "preset" | "offsetMs" | "favourite">;
  /** The query of the list that the user came from: empty, or starting with `?`. */
  search: string;
  /** A stretch of that list, with this video in it. */
  around: { id: string; title: string; durationMs?: number; isAudio: boolean }[];
}

/** `fields` has the list's query, and perhaps the `script` of the catalog that is to play. */
export async function playerData(
  state: State,
  video: Video,
  fields: URLSearchParams,
): Promise<PlayerData> {
  const library = libraryOf(state);
  const query = parseLibraryQuery(fields);
  const links = videoLinks(state, video, "");
  const variants = library.variantsOf(video);
  const { positionMs, preset, offsetMs, favourite, variant: remembered } = library.historyOf(video);
  const chosen = fields.get("script") ? CATALOG_PREFIX + fields.get("script") : remembered;

  const own = variants.map((variant) => ({
    id: variant.name,
    name: variant.name,
    url: links.script(variant),
    shareKey: state.viewer.isAdmin && variant.kind === "stroke" ? variantKey(variant) : undefined,
    editorQuery: variant.kind === "stroke" ? { variant: variant.name } : undefined,
  }));
  const ownStats = variants.map(statsOf);
  const catalog = (await catalogEntries(state, video, chosen))
    .filter((entry) =>
      variantIdOf(entry) === chosen || !ownStats.some((stats) => isSame(stats, entry.stats))
    )
    .map((entry) => ({ ...servedEntry(entry), editorQuery: { script: entry.id } }));
  // Anyone may have uploaded a script of that name, so none is ever the default.
  const waits = !own.length && !catalog.some(({ id }) => id === chosen);
  return {
    id: video.id,
    title: video.title,
    folder: video.folder,
    video: { name: fileNameOf(video.path), source: links.media, codecs: video.facts?.codecs },
    subtitles: library.subtitlesOf(video)
      .map((file) => ({ name: fileNameOf(file.path), url: links.subtitle(file) })),
    heatmapUrl: heatmapUrl(library, video),
    durationMs: video.facts?.durationMs ?? 0,
    axes: variants.length ? axesOf(variants[0]) : [],
    scripts: waits ? [] : [...own, ...catalog],
    fromCatalog: waits ? catalog : [],
    offers: own.length ? [] : suggestScripts(library, video),
    elsewhere: elsewhereData(state, video),
    history: { positionMs, preset, offsetMs, favourite, variant: chosen },
    search: searchOf(query),
    around: around(video, listVideos(library, query)),
  };
}

/** Whether a script of the catalog is a copy of the library's own. */
function isSame(own: Stats | undefined, other: Stats): boolean {
  return own?.actions === other.actions && own.durationMs === other.durationMs &&
    own.averageSpeed === other.averageSpeed;
}

/** A video that has left the list, say by being watched to its end, stands before it. */
function around(video: Video, list: readonly Video[]): PlayerData["around"] {
  const playable = list.filter(({ status }) => status === "present");
  if (!playable.includes(video)) playable.unshift(video);
  const place = playable.indexOf(video);
  return playable.slice(Math.max(0, place - AROUND.before), place + AROUND.after + 1)
    .map(({ id, title, path, facts }) => ({
      id,
      title,
      durationMs: facts?.durationMs,
      isAudio: !!mediaTypeOf(path)?.startsWith("audio/"),
    }));
}
