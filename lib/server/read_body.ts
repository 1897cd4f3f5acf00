import { concatBytes } from "../formats/concat_bytes.ts";
import { LIMITS, MEGABYTE } from "../funscript/limits.ts";
import { HttpError } from "../host/http_error.ts";
import type { Context } from "../host/types.ts";

/** A body that grows past this waits its turn, and keeps the turn until it is answered. */
const LARGE_BYTES = 2 * MEGABYTE;
/** So that a stalled client cannot keep that turn, a large body has to keep up this pace. */
const GRACE_MS = 20_000, SLOWEST_BYTES_PER_MS = 100;

/** Reads a request's body. The limit holds while reading, whatever the headers claim. */
export async function readBody(
  { req, state }: Context,
  limitBytes: number = LIMITS.requestBytes,
): Promise<Uint8Array<ArrayBuffer>> {
  const tooLarge = (): HttpError =>
    new HttpError(
      413,
      "too_large",
      `The request is over the limit of ${limitBytes / MEGABYTE} MB.`,
    );
  if (Number(req.headers.get("Content-Length")) > limitBytes) throw tooLarge();
  const chunks: Uint8Array[] = [];
  const reader = req.body?.getReader();
  let size = 0;
  let turnAt: number | undefined;
  while (reader) {
    const leftMs = turnAt &&
      turnAt + GRACE_MS + (size - LARGE_BYTES) / SLOWEST_BYTES_PER_MS - performance.now();
    const chunk = await nextChunk(reader, leftMs);
    if (!chunk) break;
    if ((size += chunk.length) > limitBytes) throw tooLarge();
    chunks.push(chunk);
    if (size <= LARGE_BYTES || turnAt) continue;
    state.cleanUps.push(await state.intake.enter());
    turnAt = performance.now();
  }
  return concatBytes(chunks);
}

function nextChunk(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  withinMs?: number,
): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const slow = () =>
      reject(new HttpError(408, "too_slow", "The upload was too slow. Send fewer files at once."));
    const timer = withinMs === undefined ? undefined : setTimeout(slow, withinMs);
    reader.read()
      .then(
        ({ value }) => resolve(value),
        () => reject(new HttpError(400, "cut_off", "The request was cut off.")),
      )
      .finally(() => clearTimeout(timer));
  });
}
