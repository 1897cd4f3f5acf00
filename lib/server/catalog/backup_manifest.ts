import { createHash } from "node:crypto";
import * as v from "valibot";
import { EXPORT_KIND, MANIFEST_NAME } from "../../script/files/export_marker.ts";
import { safePath } from "../../script/files/file_name.ts";
import { InputError } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { isToken } from "../access/tokens.ts";

/** Version 2 added the credits and the revisions. */
const VERSION = 2;

const HASH = v.pipe(v.string(), v.regex(/^[\da-f]{64}$/));
const TIME = v.pipe(v.number(), v.safeInteger());
const REVISION_NUMBER = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1_000_000));
const FILES = v.pipe(
  v.array(v.object({
    name: v.string(),
    /** What it was read as. */
    format: v.optional(v.string()),
    /** Below the backup's folder. */
    path: v.pipe(
      v.string(),
      v.check((path) => path === safePath(path), "The path leaves the folder"),
    ),
    sha256: HASH,
  })),
  v.nonEmpty(),
  v.maxLength(LIMITS.zipEntries),
);
const PAST_REVISION = v.object({
  revision: REVISION_NUMBER,
  note: v.string(),
  revisedAt: TIME,
  files: FILES,
  lastCredits: v.optional(v.object({
    description: v.string(),
    creator: v.string(),
    performers: v.array(v.string()),
    videoUrl: v.string(),
  })),
});
const RECORD_FIELDS = v.object({
  id: v.pipe(v.string(), v.check(isToken)),
  title: v.string(),
  tags: v.array(v.string()),
  visibility: v.picklist(["listed", "unlisted"]),
  /** Without these four, the files' own hold. */
  description: v.optional(v.string()),
  creator: v.optional(v.string()),
  performers: v.optional(v.array(v.string())),
  videoUrl: v.optional(v.string()),
  createdAt: TIME,
  tokenHash: HASH,
  ownerHash: v.nullable(HASH),

  /** These four are those of the newest revision. */
  revision: v.optional(REVISION_NUMBER, 1),
  note: v.optional(v.string(), ""),
  revisedAt: v.optional(TIME),
  files: FILES,
  lastRevision: v.optional(REVISION_NUMBER, 1),
  /** The later ones first. */
  pastRevisions: v.optional(v.pipe(v.array(PAST_REVISION), v.maxLength(LIMITS.revisions - 1)), []),
});
const RECORD = v.pipe(
  RECORD_FIELDS,
  v.check(({ lastRevision, revision, pastRevisions }) => {
    const numbers = [lastRevision + 1, revision, ...pastRevisions.map((past) => past.revision)];
    return numbers.every((number, i) => !i || number < numbers[i - 1]);
  }, "Its revisions are not in order"),
);

/** All that the catalog knows of an entry and cannot work out from its files. */
export type BackupRecord = v.InferOutput<typeof RECORD>;

/** A manifest with one record on each line. Without `records`, one that says "not finished". */
export function formatManifest(records?: readonly BackupRecord[]): string {
  const entries = records
    ? `[\n${records.map((record) => JSON.stringify(record)).join(",\n")}\n]`
    : "null";
  return `{"kind":"${EXPORT_KIND}","version":${VERSION},"entries":${entries}}\n`;
}

export function sha256Of(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

/** The records of a manifest, not yet checked. Throws when the whole of it cannot be used. */
export function parseManifest(text: string): unknown[] {
  const refuse = (cause: string): never => {
    throw new InputError("unknown_format", `${MANIFEST_NAME}: ${cause}`);
  };
  const parsed = v.safeParse(
    v.pipe(v.string(), v.trim(), v.parseJson(), v.looseObject({ version: v.number() })),
    text,
  );
  if (!parsed.success) return refuse("It is damaged.");
  const { version, entries } = parsed.output;
  if (version > VERSION) {
    refuse(`It has version ${version}, from a newer Scriptdeck. Upgrade this one.`);
  }
  return Array.isArray(entries) ? entries : refuse("That export was not finished. Export again.");
}

export function checkRecord(record: unknown): BackupRecord {
  const result = v.safeParse(RECORD, record);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new InputError(
    "unknown_format",
    `Its ${v.getDotPath(issue) ?? "record"} is wrong. ${issue.message}.`,
  );
}
