import { MEGABYTE } from "../../script/model/limits.ts";
import { Refusal } from "./refusal.ts";
import type { Context } from "../host/types.ts";

/** A body that brings less than this in that time is given up, so that it holds no memory for long. */
const SLOWEST = { bytes: 128 * 1024, withinMs: 20_000 };

/** A request's body as it arrives. The limit holds while reading, whatever the headers claim. */
export async function* readBody(
  { req, state }: Context,
  limitBytes: number,
): AsyncGenerator<Uint8Array> {
  const tooLarge = (): Refusal =>
    new Refusal(
      413,
      "too_large",
      `The request is over the limit of ${limitBytes / MEGABYTE} MB.`,
    );
  if (Number(req.headers.get("Content-Length")) > limitBytes) throw tooLarge();
  if (!req.body) return;
  const reader = req.body.getReader();
  const holding = state.bodyMemory.open();
  state.cleanUps.push(holding.release);
  let size = 0;
  let leftMs = SLOWEST.withinMs;
  let nextMark = SLOWEST.bytes;
  while (true) {
    const askedAt = performance.now();
    const chunk = await nextChunk(reader, leftMs);
    if (!chunk) return;
    leftMs -= performance.now() - askedAt;
    if ((size += chunk.length) > limitBytes) throw tooLarge();
    if (size >= nextMark) [leftMs, nextMark] = [SLOWEST.withinMs, size + SLOWEST.bytes];
    await holding.add(chunk.length);
    yield chunk;
  }
}

/** A body of up to 1 MB, as text. */
export async function readText(ctx: Context): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  for await (const chunk of readBody(ctx, MEGABYTE)) {
    text += decoder.decode(chunk, { stream: true });
  }
  return text;
}

function nextChunk(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  withinMs: number,
): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new Refusal(408, "too_slow", "The upload has stalled. Try again.")),
      withinMs,
    );
    reader.read()
      .then(
        ({ value }) => resolve(value),
        () => reject(new Refusal(400, "cut_off", "The request was cut off.")),
      )
      .finally(() => clearTimeout(timer));
  });
}
