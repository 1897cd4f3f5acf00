import type { Funscript } from "../model/types.ts";
import { stemOf } from "./file_name.ts";
import type { WritableFormat } from "../formats/formats.ts";
import { ZipWriter } from "./zip.ts";

/** A file that Scriptdeck made. */
export interface OutputFile {
  name: string;
  mediaType: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** Writes `script` under the base name of `sourceName`, so that it still pairs with its video. */
export function writeFile(
  script: Funscript,
  format: WritableFormat,
  sourceName: string,
): OutputFile {
  const files = writeFiles(script, format, sourceName);
  return format.filePerAxis ? zipped(files) : files[0];
}

/** A zip of a script's files, named after the first. */
export function zipped(files: readonly OutputFile[]): OutputFile {
  const zip = new ZipWriter();
  for (const file of files) zip.add(file);
  return zipFile(stemOf(files[0].name), zip);
}

/** As `writeFile`, but a format with a file for each axis gives them unpacked. */
export function writeFiles(
  script: Funscript,
  format: WritableFormat,
  sourceName: string,
): OutputFile[] {
  const file = (suffix: string, content: Funscript): OutputFile => ({
    name: `${stemOf(sourceName) || "script"}${suffix}.${format.extensions[0]}`,
    mediaType: format.mediaType,
    bytes: new TextEncoder().encode(format.write(content)),
  });
  const siblings = Object.entries(format.filePerAxis && script.channels || {})
    .map(([axis, { actions }]) => file(`.${axis.replace(/[\\/]/g, "_")}`, { actions }));
  return [file("", script), ...siblings];
}

/** Finishes `zip` as a file called `stem`.zip. */
export function zipFile(stem: string, zip: ZipWriter): OutputFile {
  return { name: `${stem}.zip`, mediaType: "application/zip", bytes: zip.finish() };
}
