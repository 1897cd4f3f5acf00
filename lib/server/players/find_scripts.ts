import type { FoundScripts } from "../../playback/clock/player_status.ts";
import { foldPath } from "../../script/files/pairing/names.ts";
import { pairScripts } from "../../script/files/pairing/pair_scripts.ts";
import { formatDuration } from "../../script/model/timestamp.ts";
import type { Entry } from "../catalog/entry.ts";
import {
  catalogEntries,
  catalogScriptsFor,
  servedEntry,
  variantIdOf,
} from "../library/catalog_matches.ts";
import { variantKey } from "../library/file_keys.ts";
import type { Library } from "../library/library.ts";
import { fileNameOf, type Variant, type Video } from "../library/model.ts";
import { withDistinctNames } from "../library/pairings.ts";
import { videoLinks } from "../library/video_links.ts";
import { isLoopback, type Settings } from "../startup/settings.ts";
import type { State } from "../state.ts";
import type { ExternalPlayer, OpenVideo } from "./external_player.ts";
import { isSameLength, pathIn, titleIn } from "./identify_video.ts";

/**
 * The scripts for what a player has open: those of the library's video that it is, or else the
 * library's scripts of its name, and then the catalog's.
 */
export async function findScripts(state: State, player: ExternalPlayer): Promise<FoundScripts> {
  const { library, players } = state;
  const open = player.video;
  const videoKey = open?.key ?? null;
  const nothing = { videoKey, libraryId: null, scripts: [], suggestions: [], memory: {} };
  if (!open) return nothing;
  const candidates = players.candidatesAt(open.location);
  if (candidates.length > 1) {
    const doubt = "Several videos in the library have this name. Use “Play in” on the right one.";
    return { ...nothing, doubt };
  }
  const [video] = candidates;
  if (library && video) return await scriptsOfVideo(state, library, video, open);

  const loose = (library ? looseVariantsFor(library, open.location) : []).map((variant) => ({
    id: variant.name,
    name: variant.name,
    url: `/api/players/${player.address.name}/scripts/${variantKey(variant)}`,
  }));
  if (loose.length) return { ...nothing, scripts: loose };
  const entries = await catalogScriptsFor(state, fileNameOf(videoPathOf(open.location)));
  const playsUnasked = ({ visibility }: Entry): boolean =>
    visibility === "listed" && !takesUploadsFromOthers(state.settings);
  return { ...nothing, ...servedEntries(entries, playsUnasked) };
}

function takesUploadsFromOthers({ access, host, publicUrl, trustProxy }: Settings): boolean {
  return access === "open" && (!isLoopback(host) || trustProxy || publicUrl !== undefined);
}

function servedEntries(
  entries: readonly Entry[],
  playsUnasked: (entry: Entry) => boolean,
): Pick<FoundScripts, "scripts" | "suggestions"> {
  return {
    scripts: entries.filter(playsUnasked).map(servedEntry),
    suggestions: entries.filter((entry) => !playsUnasked(entry)).map(servedEntry),
  };
}

/** What the pairing rule gives a video from elsewhere, of the library's scripts that have none. */
export function looseVariantsFor(library: Library, location: string): Variant[] {
  const name = videoPathOf(location);
  const { stem } = foldPath(name);
  const files = library.scanner.found.pairings.unpaired
    .flatMap(({ files }) => files)
    .filter((file) => file.name.normalize().toLowerCase().includes(stem));
  const [{ scripts }] = pairScripts([{ name }], [...new Set(files)]).pairs;
  return withDistinctNames(
    scripts.map((set) => ({ ...set, name: fileNameOf(set.files[0].name).normalize() })),
  );
}

/**
 * A location as the pairing rule needs it. With no extension a title would lose its end, and with no
 * folder it would count as chosen by hand, and take any script.
 */
function videoPathOf(location: string): string {
  return `${foldPath(pathIn(location)).folder || "/"}${titleIn(location)}.mp4`;
}

async function scriptsOfVideo(
  state: State,
  library: Library,
  video: Video,
  open: OpenVideo,
): Promise<FoundScripts> {
  const links = videoLinks(state, video, "");
  const own = library.variantsOf(video)
    .map((variant) => ({ id: variant.name, name: variant.name, url: links.script(variant) }));
  const { variant, preset, offsetMs } = library.historyOf(video);
  const entries = await catalogEntries(state, video, variant);
  // As on the video's own page, a script of the catalog plays only once it has been chosen.
  const fromCatalog = servedEntries(entries, (entry) => variantIdOf(entry) === variant);
  const scripts = [...own, ...fromCatalog.scripts];
  const { suggestions } = fromCatalog;
  const known = { videoKey: open.key, libraryId: video.id };
  const doubt = library.findByLocation(open.location) ? undefined : lengthDoubt(video, open);
  if (doubt) {
    const all = [...scripts, ...suggestions];
    return { ...known, scripts: [], suggestions: all, memory: { preset }, doubt };
  }
  return { ...known, scripts, suggestions, memory: { script: variant, preset, offsetMs } };
}

function lengthDoubt({ facts }: Video, { durationMs }: OpenVideo): string | undefined {
  if (!facts?.durationMs || !durationMs) return undefined;
  if (isSameLength(facts.durationMs, durationMs)) return undefined;
  const length = formatDuration(facts.durationMs);
  return `The library's video of this name is ${length} long, so its script may not fit this one.`;
}
