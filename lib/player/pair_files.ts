import { parseFileName, stemOf } from "../formats/file_name.ts";
import { isScriptName } from "../formats/script_names.ts";
import { groupSiblings } from "../formats/sibling_axes.ts";
import { isMediaFile } from "../formats/media_names.ts";

/** One thing to play: a video with its scripts, or either alone. */
export interface Track<F> {
  title: string;
  media?: F;
  /** Each is a main file and its sibling axes. The best match comes first. */
  scripts: F[][];
}

interface Named {
  name: string;
  type: string;
}

const byName = new Intl.Collator(undefined, { numeric: true }).compare;
const fold = (text: string): string => text.normalize().toLowerCase();

/**
 * Makes a playlist. `clip.mp4` gets `clip.funscript` with its axes, and alternatives such as
 * `clip (slow).funscript`. Files that are neither media nor scripts are left out.
 */
export function pairFiles<F extends Named>(files: readonly F[]): Track<F>[] {
  const sorted = files.filter(({ name }) => !/(^|\/)\./.test(name))
    .sort((a, b) => byName(a.name, b.name));
  const tracks = sorted.filter(isMediaFile)
    .map((media): Track<F> => ({ title: stemOf(media.name), media, scripts: [] }));

  const unpaired: F[][] = [];
  for (
    const set of groupSiblings(sorted.filter(({ name }) => isScriptName(name))).sort((a, b) =>
      rank(a) - rank(b)
    )
  ) {
    const scores = tracks.map(({ media }) => matchScore(media!.name, set[0].name));
    const best = Math.max(0, ...scores);
    if (!best) unpaired.push(set);
    else tracks.forEach((track, i) => scores[i] === best && track.scripts.push(set));
  }
  // One video and some scripts belong together whatever they are called.
  if (tracks.length === 1 && !tracks[0].scripts.length) tracks[0].scripts = unpaired;
  else tracks.push(...unpaired.map((set) => ({ title: stemOf(set[0].name), scripts: [set] })));
  return tracks.sort((a, b) =>
    byName((a.media ?? a.scripts[0][0]).name, (b.media ?? b.scripts[0][0]).name)
  );
}

/** The plainest name first, and of equal names the funscript. */
function rank([{ name }]: Named[]): number {
  return 2 * stemOf(name).length + (parseFileName(name).extension === "funscript" ? 0 : 1);
}

/** 0 when the script is not for the video. A longer name counts most, and then the same folder. */
function matchScore(mediaPath: string, scriptPath: string): number {
  const [media, script] = [mediaPath, scriptPath].map((path) => fold(stemOf(path)));
  // `clip 2` is another video's script, but `clip (slow)` and `clip.v2` are this one's.
  const matches = script.startsWith(media) &&
    /^($|[\s._-]*[([]|[\s._-]+\p{L})/u.test(script.slice(media.length));
  const sameFolder = parseFileName(mediaPath).folder === parseFileName(scriptPath).folder;
  return matches ? 2 * media.length + Number(sameFolder) : 0;
}
