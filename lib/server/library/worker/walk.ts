import { createHash } from "node:crypto";
import { mediaTypeOf } from "../../../script/files/media_names.ts";
import { isSubtitleName } from "../../../script/files/pairing/pair_subtitles.ts";
import { mayHoldScripts } from "../../../script/files/script_names.ts";
import { InputError } from "../../../script/model/input_error.ts";
import { LIMITS } from "../../../script/model/limits.ts";
import { formatCount } from "../../../script/model/wording.ts";
import { type DiskFile, locationOf } from "../model.ts";
import { pictureTypeOf } from "../picture_types.ts";
import { diskProblem } from "./disk_problem.ts";
import { isPassedOver } from "./passed_over.ts";
import { findPictures } from "./picture_names.ts";

const LEADS_OUT = "It is a link that leads out of MEDIA_DIRS. Add the folder that it leads to.";

export interface WalkOrder {
  roots: readonly string[];
  dataDir: string;
  /** The digest of the listing that the asker has. */
  knownDigest?: string;
}

/** A folder that is offline, which is not the same as a folder without files. */
export interface OfflineFolder {
  root: string;
  /** Empty for the root itself, and else ending in a slash. */
  path: string;
  reason: string;
}

/** What is in the folders. */
export interface Listing {
  /** Changes when anything else in the listing does. */
  digest: string;
  videos: DiskFile[];
  sources: DiskFile[];
  subtitles: DiskFile[];
  /** By the absolute path of the video that each lies beside. */
  pictures: Map<string, DiskFile>;
  offline: OfflineFolder[];
  /** The number of links, to files or to folders, that lead out of the roots. None is followed. */
  linksOut: number;
}

interface Folder extends Omit<OfflineFolder, "reason"> {
  /** With every link resolved, and ending in a slash. */
  realPath: string;
}

/** Lists the roots, and opens no file. Gives nothing when the listing is the known one. */
export function walk(order: WalkOrder, onFile: (count: number) => void): Listing | undefined {
  const listing = new Walk(order, onFile).run();
  return listing.digest === order.knownDigest ? undefined : listing;
}

class Walk {
  readonly #order: WalkOrder;
  readonly #onFile: (count: number) => void;
  readonly #found: Omit<Listing, "digest"> = {
    videos: [],
    sources: [],
    subtitles: [],
    pictures: new Map(),
    offline: [],
    linksOut: 0,
  };
  /** Real paths. They end loops of links, and keep a folder from being listed twice. */
  readonly #seen = new Set<string>();
  /** These wait until the end, so that a folder goes by its own name where it has one. */
  readonly #links: Omit<Folder, "realPath">[] = [];
  readonly #hash = createHash("sha1");
  #count = 0;
  #realRoots: string[] = [];
  #realDataDir?: string;

  constructor(order: WalkOrder, onFile: (count: number) => void) {
    this.#order = order;
    this.#onFile = onFile;
  }

  run(): Listing {
    const roots = this.#order.roots.flatMap((root) => this.#claim({ root, path: "" }) ?? []);
    this.#realRoots = roots.map(({ realPath }) => realPath);
    try {
      this.#realDataDir = realPathOf(this.#order.dataDir);
      this.#seen.add(this.#realDataDir);
    } catch { /* With PostgreSQL there is no such folder before the first picture. */ }
    for (const root of roots) this.#list(root);
    for (const link of this.#links) {
      const folder = this.#claim(link);
      if (folder) this.#list(folder);
    }
    this.#hash.update(JSON.stringify([this.#found.offline, this.#found.linksOut]));
    return { ...this.#found, digest: this.#hash.digest("hex") };
  }

  /** The folder that a root or a link stands for, unless it has been seen. */
  #claim(place: Omit<Folder, "realPath">): Folder | undefined {
    try {
      const realPath = realPathOf(locationOf(place));
      if (this.#seen.has(realPath)) return undefined;
      this.#seen.add(realPath);
      return { ...place, realPath };
    } catch (error) {
      this.#found.offline.push({ ...place, reason: diskProblem(error).message });
    }
  }

  #list(folder: Folder): void {
    const { root, path } = folder;
    let entries: Deno.DirEntry[];
    try {
      entries = [...Deno.readDirSync(locationOf(folder))].filter(({ name }) => !isPassedOver(name));
    } catch (error) {
      this.#found.offline.push({ root, path, reason: diskProblem(error).message });
      return;
    }
    // That is how the mount point of an unplugged drive looks.
    if (!path && !entries.length) this.#found.offline.push({ root, path, reason: "It is empty." });
    this.#onFile(this.#count);

    const fileNames: string[] = [];
    for (const { name, isDirectory, isSymlink } of entries) {
      const inner = { root, path: `${path}${name}/` };
      if (isDirectory) this.#descend({ ...inner, realPath: `${folder.realPath}${name}/` });
      else if (!isSymlink) fileNames.push(name);
      else if (statOf(locationOf(folder) + name)?.isDirectory) this.#noteFolderLink(inner);
      else if (isOfInterest(name) && this.#mayFollow(locationOf(folder) + name)) {
        fileNames.push(name);
      }
    }
    this.#takeFiles(folder, fileNames);
  }

  #noteFolderLink(link: Omit<Folder, "realPath">): void {
    if (this.#mayFollow(locationOf(link))) this.#links.push(link);
    else this.#found.offline.push({ ...link, reason: LEADS_OUT });
  }

  /**
   * Deno's read permission goes by a link's own path, so it would let one lead to any file of the
   * user's. This keeps links within the roots and out of the data folder, and counts the others.
   */
  #mayFollow(location: string): boolean {
    let target: string;
    try {
      target = realPathOf(location);
    } catch {
      return false;
    }
    const data = this.#realDataDir;
    const isInData = data !== undefined && target.startsWith(data);
    const isWithin = this.#realRoots.some((root) =>
      target.startsWith(root) && (!isInData || root.startsWith(data))
    );
    if (!isWithin) this.#found.linksOut++;
    return isWithin;
  }

  #descend(folder: Folder): void {
    if (this.#seen.has(folder.realPath)) return;
    this.#seen.add(folder.realPath);
    this.#list(folder);
  }

  #takeFiles({ root, path: folder }: Folder, names: string[]): void {
    let summary = root;
    const take = (name: string): DiskFile | undefined => {
      const path = folder + name;
      const info = statOf(locationOf({ root, path }));
      // A download starts as an empty file.
      if (!info?.isFile || !info.size) return undefined;
      this.#countFile();
      const modifiedAt = info.mtime?.getTime() ?? 0;
      summary += `\0${path}\0${info.size} ${modifiedAt}`;
      return { root, path, sizeBytes: info.size, modifiedAt };
    };

    const videoNames: string[] = [];
    for (const name of names) {
      const kind = kindOf(name);
      const file = kind && take(name);
      if (!file) continue;
      this.#found[kind].push(file);
      if (kind === "videos") videoNames.push(name);
    }
    for (const [videoName, pictureName] of findPictures(videoNames, names)) {
      const picture = take(pictureName);
      if (picture) {
        this.#found.pictures.set(locationOf({ root, path: folder + videoName }), picture);
      }
    }
    this.#hash.update(summary);
  }

  #countFile(): void {
    this.#onFile(++this.#count);
    if (this.#count <= LIMITS.libraryFiles) return;
    throw new InputError(
      "too_large",
      `The folders hold too many videos and scripts; the limit is ${
        formatCount(LIMITS.libraryFiles)
      } files. Name fewer folders in MEDIA_DIRS.`,
    );
  }
}

function kindOf(name: string): "videos" | "sources" | "subtitles" | undefined {
  if (mediaTypeOf(name)) return "videos";
  if (isSubtitleName(name)) return "subtitles";
  return mayHoldScripts(name) ? "sources" : undefined;
}

function isOfInterest(name: string): boolean {
  return !!(kindOf(name) ?? pictureTypeOf(name));
}

function realPathOf(path: string): string {
  return Deno.realPathSync(path).replaceAll("\\", "/").replace(/\/?$/, "/");
}

/** Of a link's target. Undefined for a broken link, and for a file that has just gone. */
function statOf(location: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(location);
  } catch {
    return undefined;
  }
}
