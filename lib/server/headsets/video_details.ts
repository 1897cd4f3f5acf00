import { stemOf } from "../../script/files/file_name.ts";
import { type Projection, projectionFromName, PROJECTIONS } from "../../script/files/projection.ts";
import type { Chapter } from "../../script/model/chapters.ts";
import { recipeQuery } from "../../script/options/recipe_text.ts";
import { PRESETS } from "../../script/steps/presets.ts";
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
 * The scripts that a headset offers. It plays the first one unasked, so there are none when the user
 * chose "no script" or one that has gone, and one of the catalog comes first only when the user chose it.
 */
export async function scriptsOf(
  state: State,
  video: Video,
  links: VideoLinks,
): Promise<HeadsetScript[]> {
  const library = libraryOf(state);
  const { variant: chosenId } = library.historyOf(video);
  if (chosenId === "") return [];
  const query = recipeQuery(offsetSteps(library, video));
  const entries = (await catalogEntries(state, video, chosenId)).map(servedEntry);
  const fromCatalog = (isChosen: boolean): HeadsetScript[] =>
    entries.filter(({ id }) => (id === chosenId) === isChosen)
      .map(({ name, url }) => ({ name: `${name}.funscript`, url: state.origin + url + query }));
  // The default may be stronger than the one that has gone.
  if (chosenId && !fromCatalog(true).length && !library.chosenVariantOf(video)) return [];
  const leading = [...fromCatalog(true), ...ownScripts(library, video, links)];
  return leading.length ? [...leading, ...fromCatalog(false)] : [];
}

/** Every variant in the library as it is written, and then each in every preset. */
function ownScripts(library: Library, video: Video, links: VideoLinks): HeadsetScript[] {
  const variants = library.variantsOf(video);
  return [undefined, ...PRESETS].flatMap((preset) =>
    variants.map((variant) => {
      const label = preset ? ` (${preset.label})` : "";
      const name = `${stemOf(variant.name)}${label}.funscript`;
      // Two addresses that differ only in their query would be taken for one script.
      const path = links.script(variant).replace(/(?=\.funscript$)/, encodeURIComponent(label));
      const steps = [...preset?.steps ?? [], ...offsetSteps(library, video)];
      return { name, url: path + recipeQuery(steps) };
    })
  );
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
