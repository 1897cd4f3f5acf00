import { objectStore } from "../dom/object_store.ts";
import type { Folder, LocalFile } from "./local_file.ts";

/** A folder of File System Access, with the methods that TypeScript does not know yet. */
interface FolderHandle extends FileSystemDirectoryHandle {
  queryPermission(): Promise<PermissionState>;
  requestPermission(): Promise<PermissionState>;
}

const inStore = objectStore("scriptdeck.folder", "handles");
const KEY = "folder";

export function folderOf(directory: FileSystemDirectoryHandle): Folder {
  const handle = directory as FolderHandle;
  const { name } = handle;
  const isReadable = async (): Promise<boolean> => await handle.queryPermission() === "granted";
  async function list(): Promise<LocalFile[]> {
    if (!await isReadable() && await handle.requestPermission() !== "granted") {
      throw new Error(`The browser did not allow reading ${name}. Try again, and allow it.`);
    }
    return await filesBelow(handle, name).catch(() => {
      throw new Error(`${name} cannot be read. It may have been moved or unplugged.`);
    });
  }
  return { name, isReadable, list };
}

async function filesBelow(folder: FileSystemDirectoryHandle, path: string): Promise<LocalFile[]> {
  const files: LocalFile[] = [];
  const subfolders: Promise<LocalFile[]>[] = [];
  for await (const entry of folder.values()) {
    if (entry.name.startsWith(".")) continue;
    const name = `${path}/${entry.name}`;
    // A drive's system folders cannot be read, and hold no videos.
    if (entry.kind === "directory") subfolders.push(filesBelow(entry, name).catch(() => []));
    else files.push({ name, open: () => openAs(entry, name) });
  }
  return files.concat(...await Promise.all(subfolders));
}

async function openAs(handle: FileSystemFileHandle, path: string): Promise<File> {
  const file = await handle.getFile().catch(() => {
    throw new Error(`${path}: The file has gone. Open its folder again.`);
  });
  return new File([file], path, { type: file.type });
}

export async function storedHandle(): Promise<FileSystemDirectoryHandle | undefined> {
  return await inStore("readonly", (store) => store.get(KEY)).catch(() => undefined);
}

/** Gives whether the browser could store it. */
export function storeHandle(handle: FileSystemDirectoryHandle | undefined): Promise<boolean> {
  return inStore("readwrite", (store) => store.put(handle, KEY)).then(() => true, () => false);
}
