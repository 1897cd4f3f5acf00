import { savedFiles } from "../../../script/editing/saved_files.ts";
import { stemOf } from "../../../script/files/file_name.ts";
import { type OutputFile, zipped } from "../../../script/files/write_file.ts";
import { saveFile } from "../../dom/save_file.ts";
import type { Editor } from "../editor.ts";
import { hasChanged, mayWrite, pickPlace, writeTo } from "./file_access.ts";
import type { FileLink, Origin } from "./origin.ts";

/** The script's files as it stands, and what to call once they are safe. */
interface Snapshot {
  files: OutputFile[];
  markSaved(message: string, changes?: Partial<Origin>): void;
}

function takeSnapshot(editor: Editor): Snapshot {
  const { present, version } = editor.history.value;
  const { sources, name } = editor.origin.value;
  const workId = editor.workId.value;
  return {
    files: savedFiles(present.script, sources, name),
    markSaved(message, changes) {
      // Saving takes a while, in which another script may have been opened.
      if (workId !== editor.workId.value) return;
      editor.savedVersion.value = version;
      if (changes) editor.origin.value = { ...editor.origin.value, ...changes };
      editor.say("good", message, changes?.entry && `/scripts/${changes.entry.id}`);
    },
  };
}

/** Hands the script to the browser's downloads: one file, or a zip of its axis files. */
export function download(editor: Editor): void {
  const { files, markSaved } = takeSnapshot(editor);
  const file = files.length > 1 ? zipped(files) : files[0];
  saveFile(file);
  markSaved(`Downloaded ${file.name}.`);
}

/** Whether the script came from, or went to, a funscript file that can be written again. */
export function canSaveInPlace({ links = [] }: Origin): boolean {
  return links.length > 0 && links.every(({ handle }) => /\.(funscript|json)$/i.test(handle.name));
}

/** Writes over the script's own files, after asking about any that changed meanwhile. */
export async function saveInPlace(editor: Editor): Promise<void> {
  const { files, markSaved } = takeSnapshot(editor);
  const links = editor.origin.value.links!;
  const pairs = links.map((link): [FileLink, OutputFile | undefined] => [
    link,
    files.find(({ name }) => stemOf(name) === stemOf(link.handle.name)),
  ]);
  if (files.length !== links.length || pairs.some(([, file]) => !file)) {
    throw new Error("The script now has other axis files than it was opened with. Download it.");
  }
  for (const link of links) {
    const { name } = link.handle;
    if (!await mayWrite(link)) throw new Error(`The browser was not allowed to write ${name}.`);
    const question = `${name} has changed on this computer since it was opened. Replace it?`;
    if (await hasChanged(link) && !editor.confirm(question)) return;
  }
  const written: FileLink[] = [];
  for (const [{ handle }, file] of pairs) written.push(await writeTo(handle, file!));
  markSaved(`Saved ${links.map(({ handle }) => handle.name).join(", ")}.`, { links: written });
}

/** Asks where to write a script of one file, which is saved in that place from then on. */
export async function saveAs(editor: Editor): Promise<void> {
  const { files: [file], markSaved } = takeSnapshot(editor);
  const handle = await pickPlace(file.name);
  markSaved(`Saved ${handle.name}.`, { name: handle.name, links: [await writeTo(handle, file)] });
}

/** Makes the script the newest revision of the catalog entry that it came from. */
export async function saveRevision(editor: Editor, note: string): Promise<void> {
  const { files, markSaved } = takeSnapshot(editor);
  const { entry } = editor.origin.value;
  const path = `/api/scripts/${entry!.id}/file`;
  const { revision } = await send<{ revision: number }>("PUT", path, files, { note });
  markSaved(`Saved as revision ${revision}. The link stays the same.`, { entry });
}

/** Makes a new catalog entry, which later saves can revise. */
export async function saveEntry(
  editor: Editor,
  labels: { title: string; visibility: string },
): Promise<void> {
  const { files, markSaved } = takeSnapshot(editor);
  const { id, title } = await send<{ id: string; title: string }>(
    "POST",
    "/api/scripts",
    files,
    labels,
  );
  markSaved("Saved to the catalog.", { entry: { id, title, mayRevise: true } });
}

async function send<Reply>(
  method: string,
  path: string,
  files: readonly OutputFile[],
  fields: Record<string, string>,
): Promise<Reply> {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) if (value) body.set(name, value);
  for (const { name, bytes } of files) body.append("file", new File([bytes], name));
  const response = await fetch(path, { method, body }).catch(() => {
    throw new Error("The script did not get through. Check your connection, or download it.");
  });
  const reply = await response.json().catch(() => undefined);
  if (response.ok && reply) return reply;
  throw new Error(reply?.error?.message ?? `The server answered with status ${response.status}.`);
}
