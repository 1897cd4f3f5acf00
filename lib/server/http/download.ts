import type { OutputFile } from "../../script/files/write_file.ts";
import { type BatchResult, notesOf } from "../../script/convert/batch.ts";
import { addNotes } from "./notes_header.ts";

/** A response that the browser saves under the file's name. */
export function download(
  { name, mediaType, bytes }: Omit<OutputFile, "bytes"> & { bytes: BodyInit },
): Response {
  const safe = name.toWellFormed().replace(/[\p{Cc}\\/]/gu, "_");
  const ascii = safe.replace(/[^ -~]|["%;]/g, "_");
  const encoded = encodeURIComponent(safe)
    .replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  return new Response(bytes, {
    headers: {
      "Content-Type": mediaType,
      "Content-Disposition": `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`,
    },
  });
}

/** The file of a batch. Its notes go in the header `Scriptdeck-Notes`, as a JSON list. */
export function downloadBatch(
  { file, outcomes }: BatchResult,
  otherNotes: string[] = [],
): Response {
  const notes = [...outcomes.flatMap(({ error }) => error ?? []), ...notesOf(outcomes)];
  const response = download(file);
  addNotes(response.headers, [...notes, ...otherNotes]);
  return response;
}
