// The folder that was last chosen on /play. With File System Access the browser remembers it for
// good; elsewhere it is kept until the tab is closed or reloaded.
import { recall, remember } from "../dom/storage.ts";
import type { Folder, LocalFile } from "./local_file.ts";

type Picker = (options: { id: string }) => Promise<FileSystemDirectoryHandle>;

let kept: Folder | undefined;

function picker(): Picker | undefined {
  return (globalThis as { showDirectoryPicker?: Picker }).showDirectoryPicker?.bind(globalThis);
}

export function canRememberFolder(): boolean {
  return picker() !== undefined;
}

/** Lets the user pick a folder, and remembers it. Undefined when they cancel. */
export async function pickFolder(): Promise<Folder | undefined> {
  const handle = await picker()!({ id: "videos" }).catch((error) => {
    if (error.name !== "AbortError") throw error;
  });
  if (!handle) return undefined;
  const { folderOf, storeHandle } = await import("./folder_handle.ts");
  remember("folder", await storeHandle(handle) ? "yes" : "");
  kept = folderOf(handle);
  return kept;
}

/** Keeps files that came from a folder in another way, for as long as the tab lives. */
export function keepFolder(files: readonly LocalFile[]): void {
  const name = files.find(({ name }) => name.includes("/"))?.name.split("/")[0];
  if (!name) return;
  kept = { name, isReadable: () => Promise.resolve(true), list: () => Promise.resolve(files) };
}

export async function recallFolder(): Promise<Folder | undefined> {
  if (kept || !recall("folder")) return kept;
  const { folderOf, storedHandle } = await import("./folder_handle.ts");
  const handle = await storedHandle();
  kept ??= handle && folderOf(handle);
  return kept;
}

export async function forgetFolder(): Promise<void> {
  kept = undefined;
  if (!recall("folder")) return;
  remember("folder", "");
  const { storeHandle } = await import("./folder_handle.ts");
  await storeHandle(undefined);
}
