import { type ByteRange, parseRange } from "./byte_range.ts";
import { NotFound } from "./refusal.ts";

/** Smaller reads cost throughput, and larger ones gain none. */
const CHUNK_BYTES = 512 * 1024;

export interface FileOptions {
  mediaType: string;
  cacheControl?: string;
  /** Each of these cuts the response off. */
  signals?: readonly AbortSignal[];
}

/** Answers with a file as it is, or with the range of it that was asked for, by RFC 9110. */
export async function serveFile(
  req: Request,
  path: string,
  options: FileOptions,
): Promise<Response> {
  const { size, mtime } = await statReadable(path);
  const etag = `"${size.toString(36)}-${(mtime?.getTime() ?? 0).toString(36)}"`;
  const modified = (mtime ?? new Date(0)).toUTCString();
  const headers = new Headers({
    "Accept-Ranges": "bytes",
    "Cache-Control": `${options.cacheControl ?? "private, no-cache"}, no-transform`,
    "Content-Type": options.mediaType,
    "ETag": etag,
    "Last-Modified": modified,
  });

  const ifRange = req.headers.get("If-Range");
  const isSameFile = ifRange === null || ifRange === etag || ifRange === modified;
  const isHead = req.method === "HEAD";
  const range = isSameFile && !isHead ? parseRange(req.headers.get("Range"), size) : undefined;
  if (range === "unsatisfiable") {
    headers.set("Content-Range", `bytes */${size}`);
    return new Response(null, { status: 416, headers });
  }
  const { start, end } = range ?? { start: 0, end: size };
  headers.set("Content-Length", String(end - start));
  if (range) headers.set("Content-Range", `bytes ${start}-${end - 1}/${size}`);
  const body = isHead || !size ? null : fileStream(path, { start, end }, options.signals ?? []);
  return new Response(body, { status: range ? 206 : 200, headers });
}

async function statReadable(path: string): Promise<Deno.FileInfo> {
  try {
    const info = await Deno.stat(path);
    if (!info.isFile) throw new Error("It is not a file.");
    (await Deno.open(path)).close();
    return info;
  } catch {
    throw new NotFound(
      "The file cannot be read. It may have moved, or its drive may be unplugged.",
    );
  }
}

/**
 * Reads only as fast as the client takes. The file is opened by the first read, so a response that is
 * never sent holds none. Players abandon most of their requests, and that closes it.
 *
 * A chunk is emptied when the next is asked for, so the stream must go straight to `Deno.serve`,
 * which by then has its own hold on the bytes. Their memory is then used again as soon as they are
 * sent. Left to the garbage collector, each chunk needs fresh pages, and that halves the throughput.
 */
function fileStream(
  path: string,
  { start, end }: ByteRange,
  signals: readonly AbortSignal[],
): ReadableStream<Uint8Array> {
  let opening: Promise<Deno.FsFile> | undefined;
  let position = start;
  let isOver = false;
  let lastChunk: Uint8Array<ArrayBuffer> | undefined;
  let controller: ReadableStreamDefaultController<Uint8Array>;

  async function open(): Promise<Deno.FsFile> {
    for (const signal of signals) signal.addEventListener("abort", finish);
    const file = await Deno.open(path);
    file.seekSync(start, Deno.SeekMode.Start);
    return file;
  }
  async function release(): Promise<void> {
    if (isOver) return;
    isOver = true;
    for (const signal of signals) signal.removeEventListener("abort", finish);
    await opening?.then((file) => file.close(), () => {});
  }
  /** When this comes early, the client can tell by `Content-Length`. */
  function finish(): void {
    if (!isOver) controller.close();
    release();
  }

  return new ReadableStream({
    start: (given) => void (controller = given),
    async pull() {
      if (signals.some(({ aborted }) => aborted)) return finish();
      lastChunk?.buffer.transfer(0);
      const chunk = new Uint8Array(Math.min(CHUNK_BYTES, end - position));
      lastChunk = chunk;
      opening ??= open();
      const count = await opening.then((file) => file.read(chunk)).catch(() => null);
      if (isOver) return;
      // The file has shrunk, or its drive has gone.
      if (count === null) return finish();
      position += count;
      controller.enqueue(chunk.subarray(0, count));
      if (position === end) finish();
    },
    cancel: release,
  }, { highWaterMark: 0 });
}
