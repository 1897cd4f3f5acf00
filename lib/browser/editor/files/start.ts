import { type SourceEntry, sourceFiles } from "../../../script/files/source_files.ts";
import { generatePattern } from "../../../script/patterns/generate_pattern.ts";
import type { Video } from "../../player/video_slot.ts";
import type { Editor } from "../editor.ts";
import { openFiles, openVideo } from "./open.ts";

/** What the editor's address names. All of it is optional. */
export interface Start {
  entry?: SourceEntry & { mayRevise: boolean };
  /** The steps of a pattern from the generator. */
  pattern?: string[];
  /** A library video, and the files of its script. */
  library?: { video: Omit<Video, "subtitles">; files: { name: string; url: string }[] };
  startMs: number;
}

export async function openStart(editor: Editor, start: Start): Promise<void> {
  const { entry, pattern, library, startMs } = start;
  editor.transport.goTo(startMs);
  if (library) openVideo(editor, library.video);
  if (entry) {
    const { id, title, mayRevise, files: stored } = entry;
    await openFiles(editor, await sourceFiles(entry), { entry: { id, title, mayRevise }, stored });
  } else if (pattern) {
    editor.open(generatePattern(pattern), { name: "pattern.funscript", sources: [] });
  } else if (library?.files.length) {
    await openFiles(editor, await Promise.all(library.files.map(fetchFile)));
  }
}

async function fetchFile({ name, url }: { name: string; url: string }): Promise<File> {
  const response = await fetch(url);
  if (response.ok) return new File([await response.blob()], name);
  throw new Error(`${name} did not load (status ${response.status}). Reload the page.`);
}
