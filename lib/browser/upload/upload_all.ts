import {
  EXPORT_ADVICE,
  isExportManifest,
  MANIFEST_NAME,
  MARKER_BYTES,
} from "../../script/files/export_marker.ts";
import { isMediaFile } from "../../script/files/media_names.ts";
import { groupScripts } from "../../script/files/pairing/group_scripts.ts";
import { foldPath, roleOf } from "../../script/files/pairing/names.ts";
import { withoutBystanders } from "../../script/files/script_names.ts";
import { checkFileSize, LIMITS, MEGABYTE } from "../../script/model/limits.ts";
import type { Outcome } from "../../script/convert/batch.ts";
import { UploadError, uploadForm } from "./upload_form.ts";

/** How one script went. One that was stored has the path of its page. */
export type UploadOutcome = Outcome & { href?: string };

interface Reply {
  results: { name: string; id?: string; warnings?: string[]; error?: { message: string } }[];
}

/** Small requests keep the progress moving, and lose little when one fails. */
const PART = { scripts: 50, bytes: 2 * MEGABYTE };

/** The scripts among the chosen files, each as its files, and notes on what was passed over. */
export function scriptsAmong(chosen: readonly File[]): { sets: File[][]; notes: string[] } {
  const notes: string[] = [];
  const otherVideos = chosen.filter(isMediaFile);
  const sets = groupScripts(withoutBystanders(chosen), (note) => notes.push(note), { otherVideos });
  return { sets, notes };
}

/** Uploads any number of scripts in as many requests as it takes. It waits out a rate limit. */
export async function* uploadAll(
  sets: readonly File[][],
  fields: FormData,
  onProgress: (share: number, label: string) => void,
  signal: AbortSignal,
): AsyncGenerator<{ sent: File[][]; results: UploadOutcome[] }> {
  const files = sets.flat();
  // The server refuses an export too, but only in the request that its manifest is in.
  for (const file of files.filter(({ name }) => name.endsWith(MANIFEST_NAME))) {
    const start = new Uint8Array(await file.slice(0, MARKER_BYTES).arrayBuffer());
    if (isExportManifest(file.name, start)) throw new Error(`${file.name}: ${EXPORT_ADVICE}`);
  }
  if (sets.length > 1) fields.delete("title");
  let doneBytes = 0;
  const totalBytes = sizeOf(files) || 1;
  for (const part of parts(sets)) {
    // Variants can share an axis file.
    const sent = [...new Set(part.flat())];
    const report = (share: number, label = "Uploading…"): void =>
      onProgress((doneBytes + share * sizeOf(sent)) / totalBytes, label);
    report(0);
    yield { sent: part, results: tooLarge(sent) ?? await send(sent, fields, report, signal) };
    doneBytes += sizeOf(sent);
  }
}

function sizeOf(files: readonly File[]): number {
  return files.reduce((size, file) => size + file.size, 0);
}

/** The files of one script stay together, and a large script goes alone. */
function* parts(sets: readonly File[][]): Generator<File[][]> {
  let part: File[][] = [];
  for (const set of sets) {
    // The server sees no videos, so in company it could take `Warm.Up` for an axis of `Warm`.
    const { stem } = foldPath(set[0].name);
    if (roleOf(stem).base !== stem) {
      yield [set];
      continue;
    }
    const isFull = part.length === PART.scripts || sizeOf([...part.flat(), ...set]) > PART.bytes;
    if (part.length && isFull) {
      yield part;
      part = [];
    }
    part.push(set);
  }
  if (part.length) yield part;
}

/** A server that refuses a body in mid-flight cannot always say why, so that is found out here. */
function tooLarge(files: File[]): UploadOutcome[] | undefined {
  const [{ name, size }] = files;
  try {
    checkFileSize(name, size);
  } catch (error) {
    return [{ name, notes: [], error: (error as Error).message }];
  }
  const limit = LIMITS.requestBytes / MEGABYTE;
  if (sizeOf(files) > LIMITS.requestBytes) {
    return [{
      name,
      notes: [],
      error: `${name}: With its axis files it is over the limit of ${limit} MB.`,
    }];
  }
}

async function send(
  files: File[],
  fields: FormData,
  report: (share: number, label?: string) => void,
  signal: AbortSignal,
): Promise<UploadOutcome[]> {
  fields.delete("file");
  for (const file of files) fields.append("file", file);
  while (true) {
    try {
      const { results } = await uploadForm<Reply>("/api/uploads", fields, report, signal);
      return results.map(({ name, id, warnings = [], error }) => ({
        name,
        notes: warnings,
        error: error?.message,
        href: id && `/scripts/${id}`,
      }));
    } catch (error) {
      if (!(error instanceof UploadError && error.retryAfterMs)) throw error;
      report(0, "Waiting for the server's rate limit…");
      await waitUnlessAborted(error.retryAfterMs, signal);
    }
  }
}

function waitUnlessAborted(delayMs: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, delayMs);
    signal.addEventListener("abort", () => {
      clearTimeout(timer);
      resolve();
    });
  });
}
