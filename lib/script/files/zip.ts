import { Unzip, UnzipInflate, Zip, ZipDeflate } from "fflate";
import { InputError } from "../model/input_error.ts";
import { LIMITS, MEGABYTE } from "../model/limits.ts";
import { formatCount } from "../model/wording.ts";
import { concatBytes } from "./concat_bytes.ts";
import { crc32 } from "./crc32.ts";
import { decodeZipName } from "./decode_zip_name.ts";
import { safePath, unusedName } from "./file_name.ts";
import type { ScriptFile } from "./sibling_axes.ts";
import { readZipDirectory } from "./zip_directory.ts";

/** Deflate expands a thousandfold at most, so one slice cannot overshoot the limit by much. */
const SLICE_BYTES = 8192;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/**
 * Unpacks the entries whose names `wanted` accepts. It counts the bytes that come out and not the
 * sizes that the zip states. `spentBytes` were already unpacked from other zips of the batch.
 */
export function readZip(
  zip: Uint8Array,
  wanted: (name: string) => boolean,
  spentBytes = 0,
): ScriptFile[] {
  const files: ScriptFile[] = [];
  let entries = 0;
  let unfinished = 0;
  let size = spentBytes;
  let refusal: InputError | undefined;
  const refuse = (code: InputError["code"], message: string): void =>
    void (refusal ??= new InputError(code, message));
  const damaged = (): void =>
    refuse("unknown_format", "The zip is damaged, unfinished or locked. Unpack it yourself.");

  const unzip = new Unzip((entry) => {
    if (!entry.name.endsWith("/") && ++entries > LIMITS.zipEntries) {
      const limit = formatCount(LIMITS.zipEntries);
      refuse("too_large", `The zip has too many entries; the limit is ${limit}.`);
    }
    const name = safePath(entry.name);
    if (refusal || !wanted(name)) return;
    let chunks: Uint8Array[] = [];
    unfinished++;
    entry.ondata = (error, chunk, last) => {
      if (error) return damaged();
      chunks.push(chunk);
      if ((size += chunk.length) > LIMITS.zipBytes) {
        const limit = LIMITS.zipBytes / MEGABYTE;
        refuse("too_large", `The zip unpacks to too much; the limit is ${limit} MB.`);
      }
      if (!last || refusal) return;
      files.push({ name, bytes: concatBytes(chunks) });
      chunks = [];
      unfinished--;
    };
    entry.start();
  });
  const directory = readZipDirectory(zip);
  // This is asked only for names without the UTF-8 flag.
  unzip.filenameDecoder = (legacyName) =>
    directory?.unicodeNames.get(crc32(legacyName))?.pop() ?? decodeZipName(legacyName);
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < zip.length && !refusal; at += SLICE_BYTES) {
      unzip.push(zip.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= zip.length);
    }
  } catch {
    damaged();
  }
  const checksums = directory?.checksums;
  if (unfinished || !checksums || files.some(({ bytes }) => !checksums.has(crc32(bytes)))) {
    damaged();
  }
  if (refusal) throw refusal;
  return files;
}

/** Packs files one at a time, so that only their compressed bytes stay in memory. */
export class ZipWriter {
  readonly #chunks: Uint8Array[] = [];
  readonly #names = new Set<string>();
  readonly #zip = new Zip((_error, chunk) => {
    this.#chunks.push(chunk);
    this.size += chunk.length;
  });
  /** Bytes written so far. */
  size = 0;

  add({ name, bytes }: ScriptFile): void {
    const entry = new ZipDeflate(unusedName(safePath(name), this.#names), { level: 1 });
    // A fixed local date makes the same input give the same bytes everywhere.
    entry.mtime = new Date(2020, 0, 1, 12);
    this.#zip.add(entry);
    entry.push(bytes, true);
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.#zip.end();
    return concatBytes(this.#chunks);
  }
}
