/** What systems and network drives keep among the user's files, in lower case. */
const SYSTEM_FOLDERS = new Set([
  "@eadir",
  "@recycle",
  "@recently-snapshot",
  "#recycle",
  "#snapshot",
  "$recycle.bin",
  "__macosx",
  "lost+found",
  "system volume information",
]);

/** Whether a file or folder of this name is no part of the library. */
export function isPassedOver(name: string): boolean {
  return name.startsWith(".") || SYSTEM_FOLDERS.has(name.toLowerCase());
}
