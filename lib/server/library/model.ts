import type { ScriptSet } from "../../script/files/pairing/pair_scripts.ts";
import type { Codecs } from "../../script/files/probe_media.ts";
import type { Stats } from "../../script/model/stats.ts";

/** A file as a scan finds it. */
export interface DiskFile {
  /** One of `MEDIA_DIRS`. */
  root: string;
  /** Below `root`, with `/`, and spelt as on the disk. */
  path: string;
  sizeBytes: number;
  /** Unix time in ms. */
  modifiedAt: number;
}

/** Why a file gave nothing. */
export interface Problem {
  message: string;
  /** The disk was at fault and not the content, so the next scan tries again. */
  mayPass?: boolean;
  /** It is so for every file of this kind, and there is nothing to mend. */
  isUsual?: boolean;
}

/** What reading a video or audio file gave. */
export interface VideoFacts {
  durationMs?: number;
  width?: number;
  height?: number;
  codecs?: Codecs;
  problem?: Problem;
}

/** A video or audio file, as it is stored. */
export interface StoredVideo extends DiskFile {
  id: string;
  addedAt: number;
  /** It is `offline` when its folder cannot be read, so that nothing is known of the file itself. */
  status: "present" | "missing" | "offline";
  /** Tells the file by its content after a move. */
  fingerprint?: string;
  /** Absent until the file has been read. */
  facts?: VideoFacts;
}

/** A video with the names that lists show, search and sort by. */
export interface Video extends StoredVideo {
  title: string;
  /** Where browsing finds it: empty, or ending in a slash. Several roots each add their name. */
  folder: string;
  searchText: string;
  sortKey: string;
}

/** What reading one script gave. */
export interface ScriptFacts {
  /** Its name within a zip. */
  entry?: string;
  /** Of its bytes. */
  hash?: string;
  stats?: Stats;
  problem?: Problem;
}

/** A file that may hold scripts. A zip holds any number, and a read-me holds none. */
export interface ScriptSource extends DiskFile {
  /** Absent until the file has been read. */
  scripts?: ScriptFacts[];
}

/** One script file, by itself or in a zip. */
export interface LibraryScript {
  /** Its absolute path, in which a zip counts as a folder. */
  name: string;
  source: ScriptSource;
  entry?: string;
}

/** The files that play together as one script. */
export interface Variant extends ScriptSet<LibraryScript> {
  /** The main file's name, or its path where two variants of a video have the same name. */
  name: string;
  /** The user paired it, and not the rule. */
  byHand?: boolean;
}

/** A script that the user gave to a video. It is found again after a move or after an edit. */
export interface HandPair {
  hash: string;
  location: string;
}

/** A chosen variant that starts with this is a script of the catalog, whose id follows. */
export const CATALOG_PREFIX = "catalog:";

/** What the user did with a video. */
export interface History {
  positionMs?: number;
  /** Unix time in ms. */
  playedAt?: number;
  favourite?: boolean;
  /** The name of the chosen variant; empty for "no script". */
  variant?: string;
  /** The label of the chosen preset, such as "Half speed". */
  preset?: string;
  /** How much later than written the script plays. */
  offsetMs?: number;
  /** How a headset shows it, in place of what its name says. */
  projection?: string;
  pairs?: HandPair[];
}

/** The id of the catalog's script that the user chose for a video, if they chose one. */
export function chosenEntryIdOf({ variant }: History): string | undefined {
  return variant?.startsWith(CATALOG_PREFIX) ? variant.slice(CATALOG_PREFIX.length) : undefined;
}

/** A file's absolute path. */
export function locationOf({ root, path }: Pick<DiskFile, "root" | "path">): string {
  return root.endsWith("/") ? root + path : `${root}/${path}`;
}

/** From a database or a worker, each file has a copy of its root's path. This has them share one. */
export function shareRoots(files: readonly { root: string }[], roots: readonly string[]): void {
  for (const file of files) file.root = roots.find((root) => root === file.root) ?? file.root;
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Whether a file can be taken to have the content that it had. */
export function isUnchanged(before: DiskFile, now: DiskFile): boolean {
  return before.sizeBytes === now.sizeBytes && before.modifiedAt === now.modifiedAt;
}

/** Undefined while the file has not been read. */
export function factsOf({ source, entry }: LibraryScript): ScriptFacts | undefined {
  return source.scripts?.find((facts) => facts.entry === entry);
}
