import { setTimeout as sleep } from "node:timers/promises";
import { Zip, ZipDeflate } from "fflate";
import { safePath } from "../../script/files/file_name.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { InputError } from "../../script/model/input_error.ts";
import { LIMITS, MEGABYTE } from "../../script/model/limits.ts";
import { formatCount } from "../../script/model/wording.ts";
import type { Catalog, EntryOutline } from "./catalog.ts";
import { nameKey } from "./search_keys.ts";

/** Packing happens on the request thread, which gets a turn after each slice. */
const SLICE_BYTES = 128 * 1024;

/** A zip of the entries' newest files, byte for byte. It is packed as the client takes it. */
export function zipEntries(
  catalog: Catalog,
  entries: readonly EntryOutline[],
): ReadableStream<Uint8Array> {
  if (entries.reduce((size, { sizeBytes }) => size + sizeBytes, 0) > LIMITS.bulkZipBytes) {
    const limit = formatCount(LIMITS.bulkZipBytes / MEGABYTE);
    throw new InputError("too_large", `A zip may hold ${limit} MB of scripts. Select fewer.`);
  }
  if (entries.reduce((count, { axisCount }) => count + axisCount, 0) > LIMITS.bulkZipAxes) {
    const limit = formatCount(LIMITS.bulkZipAxes);
    throw new InputError("too_large", `A zip may hold ${limit} axes in all. Select fewer scripts.`);
  }
  return ReadableStream.from(pack(namedFiles(catalog, entries)));
}

/** A script whose name is taken goes into a numbered folder, so it still pairs with its video. */
async function* namedFiles(
  catalog: Catalog,
  entries: readonly EntryOutline[],
): AsyncGenerator<ScriptFile> {
  const copies = new Map<string, number>();
  for (const { id } of entries) {
    const entry = await catalog.find(id);
    const files = (entry ? await catalog.files(entry) : [])
      .map((file) => ({ ...file, name: safePath(file.name) }));
    const keys = files.map(({ name }) => nameKey(name));
    const copy = 1 + Math.max(0, ...keys.map((key) => copies.get(key) ?? 0));
    for (const key of keys) copies.set(key, copy);
    yield* files.map((file) => copy > 1 ? { ...file, name: `copy ${copy}/${file.name}` } : file);
  }
}

async function* pack(files: AsyncIterable<ScriptFile>): AsyncGenerator<Uint8Array> {
  const packed: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    packed.push(chunk);
  });
  for await (const { name, bytes } of files) {
    const entry = new ZipDeflate(name, { level: 1 });
    zip.add(entry);
    for (let at = 0; at <= bytes.length; at += SLICE_BYTES) {
      entry.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES > bytes.length);
      yield* packed.splice(0);
      await sleep(0);
    }
  }
  zip.end();
  yield* packed;
}
