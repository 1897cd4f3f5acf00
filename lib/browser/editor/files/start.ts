import type { EditorStart } from "../../../script/editing/editor_start.ts";
import { fetchFile, sourceFiles } from "../../dom/fetch_files.ts";
import { generatePattern } from "../../../script/patterns/generate_pattern.ts";
import type { Editor } from "../editor.ts";
import { openFiles, openVideo } from "./open.ts";

/** Opens what the page's address names. */
export async function openStart(
  editor: Editor,
  start: EditorStart,
  signal: AbortSignal,
): Promise<void> {
  const { entry, pattern, served, video, startMs } = start;
  editor.transport.goTo(startMs);
  if (video) openVideo(editor, video);
  if (entry) {
    const { id, title, mayRevise, files: stored } = entry;
    await openFiles(editor, await sourceFiles(entry, signal), {
      entry: { id, title, mayRevise },
      stored,
    });
  } else if (served) await openFiles(editor, [await fetchFile(served.url, served.name, signal)]);
  else if (pattern) {
    editor.open(generatePattern(pattern), { name: "pattern.funscript", sources: [] });
  }
}
