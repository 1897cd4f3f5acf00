import { foldPath } from "../../../script/files/pairing/names.ts";
import { pictureTypeOf } from "../picture_types.ts";

/** What Kodi, Jellyfin and downloaders add to a video's name, the best first. */
const SUFFIXES = ["", "-thumb", "-landscape", "-poster", "-cover", "-fanart"];
/** These stand for a folder's only video. */
const FOLDER_PICTURES = ["thumb", "landscape", "poster", "cover", "folder"];

/** The name of the picture beside each video that has one, among the `names` in one folder. */
export function findPictures(
  videoNames: readonly string[],
  names: readonly string[],
): [videoName: string, pictureName: string][] {
  const byStem = new Map(names.filter(pictureTypeOf).map((name) => [foldPath(name).stem, name]));
  if (!byStem.size) return [];
  return videoNames.flatMap((videoName) => {
    const { stem, extension } = foldPath(videoName);
    const stems = [
      ...SUFFIXES.map((suffix) => stem + suffix),
      `${stem}.${extension}`,
      ...videoNames.length === 1 ? FOLDER_PICTURES : [],
    ];
    const found = stems.find((candidate) => byStem.has(candidate));
    return found === undefined ? [] : [[videoName, byStem.get(found)!]];
  });
}
