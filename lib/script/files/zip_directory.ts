import { crc32 } from "./crc32.ts";
import { decodeStrictly } from "./decode_zip_name.ts";

/** What the directory at the end of a zip says about its entries. */
export interface ZipDirectory {
  checksums: Set<number>;
  /**
   * The names in Unicode Path fields, by the checksum of the legacy name. Entries can share that,
   * as `??.funscript`, so each is a stack with the first entry's name on top.
   */
  unicodeNames: Map<number, string[]>;
}

const SIGNATURES = { file: 0x04034b50, record: 0x02014b50, end: 0x06054b50 };
const RECORD_BYTES = 46;
const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;

/** Reads the directory of a zip; undefined when that is missing. */
export function readZipDirectory(zip: Uint8Array): ZipDirectory | undefined {
  const view = viewOf(zip);
  const directory: ZipDirectory = { checksums: new Set(), unicodeNames: new Map() };
  let nextRecordAt: number | undefined;
  // Backwards: the closing record, then an entry's record after another, up to the last file.
  for (let at = zip.length - 20; at >= 0; at--) {
    const signature = view.getUint32(at, true);
    if (signature === SIGNATURES.end) nextRecordAt ??= at;
    else if (signature === SIGNATURES.file && directory.checksums.size) break;
    else if (signature === SIGNATURES.record && nextRecordAt !== undefined) {
      directory.checksums.add(view.getUint32(at + 16, true));
      addUnicodeName(zip.subarray(at, nextRecordAt), directory.unicodeNames);
      nextRecordAt = at;
    }
  }
  return nextRecordAt === undefined ? undefined : directory;
}

function addUnicodeName(record: Uint8Array, names: ZipDirectory["unicodeNames"]): void {
  if (record.length < RECORD_BYTES) return;
  const view = viewOf(record);
  if (view.getUint16(8, true) & UTF8_FLAG) return;
  const nameEnd = RECORD_BYTES + view.getUint16(28, true);
  const extraEnd = nameEnd + view.getUint16(30, true);
  // The field holds a version, the checksum of the legacy name, and the name in UTF-8.
  const field = findField(record.subarray(nameEnd, extraEnd), UNICODE_PATH_FIELD);
  if (!field || field.length <= 5 || field[0] !== 1) return;
  const legacyChecksum = crc32(record.subarray(RECORD_BYTES, nameEnd));
  // Another checksum means that the entry was renamed by a program that left the field behind.
  if (viewOf(field).getUint32(1, true) !== legacyChecksum) return;
  const name = decodeStrictly("utf-8", field.subarray(5));
  if (!name) return;
  const stack = names.get(legacyChecksum) ?? [];
  stack.push(name);
  names.set(legacyChecksum, stack);
}

/** The content of one of a record's extra fields, each of which starts with its id and length. */
function findField(extra: Uint8Array, id: number): Uint8Array | undefined {
  const view = viewOf(extra);
  let at = 0;
  while (at + 4 <= extra.length) {
    const end = at + 4 + view.getUint16(at + 2, true);
    if (view.getUint16(at, true) === id) return extra.subarray(at + 4, end);
    at = end;
  }
  return undefined;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
