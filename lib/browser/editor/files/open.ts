import { parseFileName, stemOf } from "../../../script/files/file_name.ts";
import { gatherScripts } from "../../../script/files/gather_scripts.ts";
import { isMediaFile } from "../../../script/files/media_names.ts";
import { withoutBystanders } from "../../../script/files/script_names.ts";
import { readSiblings } from "../../../script/files/sibling_axes.ts";
import type { SourceEntry } from "../../../script/files/source_entry.ts";
import { funscript } from "../../../script/formats/funscript.ts";
import { MAIN_AXIS } from "../../../script/model/axes.ts";
import { InputError } from "../../../script/model/input_error.ts";
import { readChosenFile } from "../../dom/chosen_files.ts";
import type { Video } from "../../player/video_slot.ts";
import { withTrueAxes } from "../../shell/playback.ts";
import type { Editor } from "../editor.ts";
import { pickFiles } from "./file_access.ts";
import { type EditedEntry, type FileLink, NEW_ORIGIN } from "./origin.ts";

interface Opening {
  /** Of those files that came with one. */
  handles?: readonly FileSystemFileHandle[];
  entry?: EditedEntry;
  /** What the catalog knows of each of the entry's files. */
  stored?: SourceEntry["files"];
}

/** Opens one script with its axis files, one video, or both. What is not among them stays. */
export async function openFiles(
  editor: Editor,
  files: readonly File[],
  opening: Opening = {},
): Promise<void> {
  const videos = files.filter(isMediaFile);
  const others = withoutBystanders(files.filter((file) => !isMediaFile(file)));
  if (videos.length > 1) refuseSeveral(videos.length, "videos");
  if (!videos.length && !others.length) {
    throw new InputError("unknown_format", "Found no script and no video among these files.");
  }
  if (others.length && !await openScript(editor, others, opening)) return;
  if (videos.length) openVideo(editor, { name: videos[0].name, source: videos[0] });
}

/** Asks for files in the way that lets them be saved in place. */
export async function pickAndOpen(editor: Editor): Promise<void> {
  const handles = await pickFiles();
  const files = await Promise.all(handles.map((handle) => handle.getFile()));
  await openFiles(editor, files, { handles });
}

/** A script without a name takes the video's, so that players pair the two. */
export function openVideo(editor: Editor, video: Omit<Video, "subtitles">): void {
  editor.transport.openVideo(video);
  if (editor.origin.value !== NEW_ORIGIN) return;
  editor.origin.value = { name: `${stemOf(video.name)}.funscript`, sources: [] };
}

/** Gives false when the user would rather keep their unsaved work. */
async function openScript(
  editor: Editor,
  files: readonly File[],
  { handles = [], entry, stored = [] }: Opening,
): Promise<boolean> {
  const read = (await Promise.all(files.map(readChosenFile)))
    .map((file, i) => ({ ...stored[i], ...file }));
  const notes: string[] = [];
  // The files of a catalog script were sorted out when it was uploaded.
  const scripts = entry ? [{ files: read }] : gatherScripts(read, (note) => notes.push(note));
  if (scripts.length > 1) refuseSeveral(scripts.length, "scripts");
  const [found] = scripts;
  if (!found) throw new InputError("unknown_format", "Found no script among these files.");
  if (!found.files) throw found.error;
  const { script, warnings, formats } = readSiblings(found.files);
  if (!editor.mayReplace()) return false;

  // Other formats use the ending .json too, and saving in place would turn them into funscripts.
  const areFunscripts = formats.every((format) => !format || format === funscript.name);
  const links = found.files.flatMap(({ name }): FileLink[] => {
    const handle = handles.find((candidate) => candidate.name === name);
    const file = files.find((candidate) => candidate.name === name);
    return areFunscripts && handle && file ? [{ handle, lastModified: file.lastModified }] : [];
  });
  const sources = found.files.length > 1 ? found.files : [];
  const { name } = found.files[0];
  const otherAxis = entry || sources.length ? undefined : otherAxisOf(name);
  const origin = { name, sources, entry, links, otherAxis };
  editor.open(otherAxis ? script : withTrueAxes(script), origin);
  if (otherAxis) {
    notes.push(`By its name this is a ${otherAxis} axis, so a device does not play it as strokes.`);
  }
  editor.say("warning", [...warnings, ...notes].join("\n"));
  return true;
}

/** The axis that a file is named for, as `clip.twist.funscript` is, unless it is the stroke. */
function otherAxisOf(name: string): string | undefined {
  const { axis } = parseFileName(name);
  return axis === MAIN_AXIS ? undefined : axis;
}

function refuseSeveral(count: number, kind: string): never {
  const message = `These files hold ${count} ${kind}. The editor takes one script, with its ` +
    "axis files, and one video.";
  throw new InputError("several_scripts", message);
}
