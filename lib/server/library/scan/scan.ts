import { collectGarbage, keepHeapsTight } from "../../work/collect_garbage.ts";
import type { HistoryStore } from "../history_store.ts";
import { inBatches, letRequestsIn } from "../in_batches.ts";
import type { LibraryIndex } from "../library_index.ts";
import {
  type DiskFile,
  locationOf,
  type ScriptSource,
  shareRoots,
  type StoredVideo,
} from "../model.ts";
import { NO_PAIRINGS, Pairings, scriptsIn } from "../pairings.ts";
import type { Listing, OfflineFolder } from "../worker/walk.ts";
import type { Arrival } from "./match_videos.ts";
import type { ScanWorker } from "./scan_worker.ts";
import { passHistoryToCopies, takeSources, takeVideos } from "./take_listing.ts";

/** A file that was written to this recently may still be being copied. */
const SETTLING_MS = 1000;
/** Past this many files, memory is scarcer than time. */
const MANY_FILES = 50_000;
/** Of so many, memory is given back each time that this number has been read. */
const FILES_BETWEEN_RESTS = 10_000;

/** How far a scan has come. */
export type Progress =
  | { phase: "listing"; found: number }
  | { phase: "reading"; done: number; total: number };

export interface ScanParts {
  index: LibraryIndex;
  history: HistoryStore;
  worker: ScanWorker;
  dataDir: string;
  onProgress(progress: Progress): void;
}

/** The steps of a scan, and what the latest one found that is not stored. */
export class Scan {
  pairings: Pairings = NO_PAIRINGS;
  /** By the absolute path of the video that each lies beside. */
  pictures: ReadonlyMap<string, DiskFile> = new Map();
  offline: readonly OfflineFolder[] = [];
  linksOut = 0;
  readonly #parts: ScanParts;
  /** The script files that are at hand. Before the first listing, those that were last time. */
  #sources: ScriptSource[];
  #subtitles: DiskFile[] = [];
  /** Of the listing that the index is in line with. */
  #digest?: string;

  constructor(parts: ScanParts) {
    this.#parts = parts;
    this.#sources = [...parts.index.sources.values()];
  }

  /** The number of scripts at hand that could be read. */
  get scriptCount(): number {
    return this.#sources.flatMap(({ scripts = [] }) => scripts).filter(({ stats }) => stats).length;
  }

  /**
   * Lists the folders, shows the names, and then reads what is new. When `patient`, it leaves out
   * the files that are being written, and says so.
   */
  async run(patient: boolean): Promise<{ leftSomeOut: boolean }> {
    const { index, history } = this.#parts;
    await history.load();
    const taken = await this.#takeListing(patient);
    if (taken) await this.pair();
    await this.#readNewFiles();
    if (!taken) return { leftSomeOut: false };
    await passHistoryToCopies(index, history);
    if (!taken.leftSomeOut) this.#digest = taken.digest;
    return taken;
  }

  /** Pairs the videos and scripts that the index has. */
  async pair(): Promise<void> {
    const { index, worker } = this.#parts;
    const videos = index.videos.filter(({ status }) => status === "present");
    const scripts = this.#sources.flatMap(scriptsIn);
    const subtitles = this.#subtitles;
    this.#spareMemory(videos.length + scripts.length);
    const paired = await worker.run("pair", {
      videos: videos.map(locationOf),
      scripts: scripts.map(({ name }) => name),
      subtitles: subtitles.map(locationOf),
    });
    this.#spareMemory(videos.length + scripts.length);
    await letRequestsIn();
    this.pairings = new Pairings({ videos, scripts, subtitles }, paired);
  }

  /** Brings the index in line with the folders. Gives nothing when they are as they were. */
  async #takeListing(
    patient: boolean,
  ): Promise<{ digest: string; leftSomeOut: boolean } | undefined> {
    const { index, worker, dataDir, onProgress } = this.#parts;
    const startedAt = Date.now();
    const order = { roots: [...index.roots.keys()], dataDir, knownDigest: this.#digest };
    const listing = await worker.run(
      "walk",
      order,
      (found) => onProgress({ phase: "listing", found }),
    );
    if (!listing) return undefined;
    const leftSomeOut = patient && this.#leaveOutUnsettled(listing, startedAt);
    this.#spareMemory(listing.videos.length + listing.sources.length);
    for (const files of [listing.videos, listing.sources]) shareRoots(files, order.roots);
    this.#digest = undefined;
    this.offline = listing.offline;
    this.linksOut = listing.linksOut;
    this.pictures = listing.pictures;
    this.#subtitles = listing.subtitles;
    await letRequestsIn();
    await takeVideos(this.#parts, listing, (arrivals) => this.#readArrivals(arrivals));
    this.#sources = await takeSources(index, listing);
    await letRequestsIn();
    return { digest: listing.digest, leftSomeOut };
  }

  #spareMemory(files: number): void {
    if (files <= MANY_FILES) return;
    keepHeapsTight();
    this.#parts.worker.rest();
    collectGarbage();
  }

  /** Puts what was known of each such file in its place, or else drops it. */
  #leaveOutUnsettled(listing: Listing, startedAt: number): boolean {
    const { index } = this.#parts;
    // A time far ahead comes from a wrong clock, and would never settle.
    const latest = Date.now() + SETTLING_MS;
    const isUnsettled = ({ modifiedAt }: DiskFile): boolean =>
      modifiedAt > startedAt - SETTLING_MS && modifiedAt < latest;
    if (!listing.videos.some(isUnsettled) && !listing.sources.some(isUnsettled)) return false;
    const present = index.videos.filter(({ status }) => status === "present");
    const videos = new Map(present.map((video) => [locationOf(video), video]));
    const settled = (files: DiskFile[], known: ReadonlyMap<string, DiskFile>): DiskFile[] =>
      files.flatMap((file) => isUnsettled(file) ? known.get(locationOf(file)) ?? [] : file);
    listing.videos = settled(listing.videos, videos);
    listing.sources = settled(listing.sources, index.sources);
    return true;
  }

  async #readArrivals(arrivals: Arrival[]): Promise<void> {
    const advance = this.#startReading(arrivals.length);
    await inBatches(arrivals, async (batch) => {
      const readings = await this.#readVideos(batch);
      batch.forEach((arrival, i) => Object.assign(arrival, readings[i]));
      advance(batch.length);
    });
  }

  async #readNewFiles(): Promise<void> {
    const { index, worker } = this.#parts;
    const sources = this.#sources.filter(({ scripts }) => !scripts || scripts[0]?.problem?.mayPass);
    const videos = index.videos.filter(({ status, facts }) =>
      status === "present" && (!facts || facts.problem?.mayPass)
    );
    const advance = this.#startReading(sources.length + videos.length);
    await inBatches(sources, async (batch) => {
      const locations = batch.map(locationOf);
      const readings = await worker.read("readSources", locations, (problem) => [{ problem }]);
      await index.saveSources(batch.map((source, i) => ({ ...source, scripts: readings[i] })));
      batch.forEach((source, i) => source.scripts = readings[i]);
      advance(batch.length);
    });
    // Now it is known what the zips hold, and which scripts are bad.
    if (sources.length) await this.pair();
    await inBatches(videos, async (batch) => {
      const readings = await this.#readVideos(batch);
      await index.saveVideos(batch.map((video, i) => ({ ...video, ...readings[i] })));
      advance(batch.length);
    });
  }

  #readVideos(files: DiskFile[]): Promise<Pick<StoredVideo, "fingerprint" | "facts">[]> {
    const locations = files.map(locationOf);
    return this.#parts.worker.read("readVideos", locations, (problem) => ({ facts: { problem } }));
  }

  /** Gives the function that counts files as read. */
  #startReading(total: number): (count: number) => void {
    let done = 0;
    let restedAt = 0;
    const advance = (count: number): void => {
      done += count;
      if (done - restedAt >= FILES_BETWEEN_RESTS) {
        restedAt = done;
        this.#spareMemory(this.#parts.index.videos.length + this.#sources.length);
      }
      this.#parts.onProgress({ phase: "reading", done, total });
    };
    if (total) advance(0);
    return advance;
  }
}
