import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** A zip of texts, bytes, or objects as JSON. */
export function zipOf(files: Record<string, string | object>): Uint8Array {
  return zipSync(Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      content instanceof Uint8Array
        ? content
        : strToU8(typeof content === "string" ? content : JSON.stringify(content)),
    ]),
  ));
}

export function textsIn(zip: Uint8Array): Record<string, string> {
  return Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
}
