/** What the manifest of a catalog's export calls itself. */
export const EXPORT_KIND = "scriptdeck-export";
export const MANIFEST_NAME = "manifest.json";
export const MARKER_BYTES = 200;

/** As plain files, an export's scripts would lose their links, and the unlisted ones their privacy. */
export const EXPORT_ADVICE =
  "This is an export of a catalog. To restore it, give its unpacked folder, by itself, to the import command.";

/** Whether a file is that manifest, going by its name and its first bytes. */
export function isExportManifest(path: string, start: Uint8Array): boolean {
  return path.split(/[\\/]/).at(-1) === MANIFEST_NAME &&
    new TextDecoder().decode(start.subarray(0, MARKER_BYTES)).includes(`"${EXPORT_KIND}"`);
}
