import { stemOf } from "./file_name.ts";
import type { WritableFormat } from "./formats.ts";
import type { Funscript } from "../funscript/types.ts";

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
  return {
    name: `${stemOf(sourceName) || "script"}.${format.extensions[0]}`,
    mediaType: format.mediaType,
    bytes: new TextEncoder().encode(format.write(script)),
  };
}
