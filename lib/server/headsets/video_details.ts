import { stemOf } from "../../script/files/file_name.ts";
import { type Projection, projectionFromName, PROJECTIONS } from "../../script/files/projection.ts";
import type { Chapter } from "../../script/model/chapters.ts";
import { recipeQuery } from "../../script/options/recipe_text.ts";
import { type Preset, PRESETS } from "../../script/steps/presets.ts";
import { catalogEntries, servedEntry } from "../library/catalog_matches.ts";
import type { Library } from "../library/library.ts";
import { fileNameOf, type Video } from "../library/model.ts";
import { libraryOf } from "../library/requested_video.ts";
import type { VideoLinks } from "../library/video_links.ts";
import type { State } from "../state.ts";

interface HeadsetScript {
  name: string;
  url: string;
}

/** What the name and the picture of a video say about its projection. */
export function statedProjection({ path, facts }: Video): Projection {
  const aspect = facts?.width && facts.height ? facts.width / facts.height : undefined;
  return projectionFromName(fileNameOf(path), aspect);
}

/** The user's choice, or else what the video states. */
export function projectionOf(library: Library, video: Video): Projection {
  return PROJECTIONS.get(library.historyOf(video).projection ?? "") ?? statedProjection(video);
}

/** A headset knows nothing of the video's own offset, so its scripts have that built in. */
function offsetSteps(library: Library, video: Video): string[] {
  const { offsetMs } = library.historyOf(video);
  return offsetMs ? [`offset:ms=${Math.round(offsetMs)}`] : [];
}

/**
 * The scripts that a headset offers: each as it is written, and then each in every preset. It plays
 * the first unasked, so that is the user's choice of script and preset, and without one there are none.
 */
export async function scriptsOf(
  state: State,
  video: Video,
  links: VideoLinks,
): Promise<HeadsetScript[]> {
  const library = libraryOf(state);
  const { variant: chosenId, preset: chosenLabel } = library.historyOf(video);
  const own = library.variantsOf(video).map((variant) => ({
    id: variant.name,
    name: stemOf(variant.name),
    url: links.script(variant),
  }));
  const fromCatalog = (await catalogEntries(state, video, chosenId)).map(servedEntry)
    .map(({ id, name, url }) => ({ id, name, url: `${state.origin}${url}/script.funscript` }));
  const all = [...own, ...fromCatalog];
  // A script of the catalog is never the default, since anyone may have uploaded it.
  const first = chosenId === undefined ? own[0] : all.find(({ id }) => id === chosenId);
  if (!first) return [];
  const presets = [undefined, ...PRESETS];
  const chosenPreset = PRESETS.find(({ label }) => label === chosenLabel);
  const offset = offsetSteps(library, video);
  return [...new Set([chosenPreset, ...presets])].flatMap((preset) =>
    [...new Set([first, ...all])].map((script) => inPreset(script, preset, offset))
  );
}

/** The script's `name` has no extension yet, and its `url` ends in one. */
function inPreset(
  { name, url }: HeadsetScript,
  preset: Preset | undefined,
  lastSteps: readonly string[],
): HeadsetScript {
  const label = preset ? ` (${preset.label})` : "";
  // Two addresses that differ only in their query would be taken for one script.
  const path = url.replace(/(?=\.funscript$)/, encodeURIComponent(label));
  const query = recipeQuery([...preset?.steps ?? [], ...lastSteps]);
  return { name: `${name}${label}.funscript`, url: path + query };
}

/** The chapters of the video's script. A script that cannot be read does not keep it from playing. */
export async function chaptersOf(state: State, video: Video): Promise<Chapter[]> {
  const library = libraryOf(state);
  const variant = library.chosenVariantOf(video);
  if (!variant) return [];
  const conversion = { ...library.conversionOf(variant), steps: offsetSteps(library, video) };
  return await state.work.run("summarize", conversion)
    .then(({ markers }) => markers.chapters, () => []);
}

/** The file itself, in the shape that both headsets take. A transcoded stream could not seek. */
export function mediaSourceOf({ facts, sizeBytes }: Video, links: VideoLinks): object {
  const { width = 0, height = 0 } = facts ?? {};
  return { resolution: height, width, height, size: sizeBytes, url: links.media };
}
