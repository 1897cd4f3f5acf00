// The File System Access API, which only Chromium has, and only over https or on localhost.
import type { OutputFile } from "../../../script/files/write_file.ts";
import type { FileLink } from "./origin.ts";

interface Pickers {
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemFileHandle[]>;
  showSaveFilePicker?(options: { suggestedName: string }): Promise<FileSystemFileHandle>;
}

interface Permissions {
  requestPermission?(options: { mode: "readwrite" }): Promise<PermissionState>;
}

interface DroppedItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

const pickers = globalThis as Pickers;

export function hasFilePickers(): boolean {
  return !!pickers.showOpenFilePicker && !!pickers.showSaveFilePicker;
}

export function pickFiles(): Promise<FileSystemFileHandle[]> {
  return pickers.showOpenFilePicker!({ multiple: true });
}

export function pickPlace(suggestedName: string): Promise<FileSystemFileHandle> {
  return pickers.showSaveFilePicker!({ suggestedName });
}

/** The handles of dropped files. It has to be called during the drop event itself. */
export async function droppedHandles({ items }: DataTransfer): Promise<FileSystemFileHandle[]> {
  const asked = [...items].map((item) => (item as DroppedItem).getAsFileSystemHandle?.());
  const handles = await Promise.all(asked.map((handle) => handle?.catch(() => null)));
  return handles.filter((handle): handle is FileSystemFileHandle => handle?.kind === "file");
}

/** Asks the user, unless they have allowed it before. */
export async function mayWrite({ handle }: FileLink): Promise<boolean> {
  const state = await (handle as Permissions).requestPermission?.({ mode: "readwrite" });
  return state !== "denied" && state !== "prompt";
}

export async function hasChanged({ handle, lastModified }: FileLink): Promise<boolean> {
  return (await handle.getFile()).lastModified !== lastModified;
}

/** The browser replaces the file only once all of it is written. */
export async function writeTo(handle: FileSystemFileHandle, file: OutputFile): Promise<FileLink> {
  const stream = await handle.createWritable();
  await stream.write(file.bytes);
  await stream.close();
  return { handle, lastModified: (await handle.getFile()).lastModified };
}
