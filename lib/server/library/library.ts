import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import type { Database } from "../database/database.ts";
import { NotFound } from "../http/refusal.ts";
import type { Settings } from "../startup/settings.ts";
import type { StoredFiles } from "../work/work_queue.ts";
import { WorkerQueue } from "../work/worker_queue.ts";
import { findByLocation, findByName } from "./find_video.ts";
import { HistoryStore } from "./history_store.ts";
import { LibraryIndex } from "./library_index.ts";
import {
  chosenEntryIdOf,
  type DiskFile,
  factsOf,
  type HandPair,
  type History,
  locationOf,
  type Variant,
  type Video,
} from "./model.ts";
import { hashOf, withDistinctNames } from "./pairings.ts";
import { Pictures } from "./pictures/pictures.ts";
import { Scanner } from "./scan/scanner.ts";

/** The owner's folders: what is in them, what belongs together, and what the user did with it. */
export class Library {
  readonly index: LibraryIndex;
  readonly history: HistoryStore;
  readonly scanner: Scanner;
  readonly pictures: Pictures;
  readonly #loader: WorkerQueue;
  readonly #closing = new AbortController();

  private constructor(db: Database, index: LibraryIndex, dataDir: string, workerUrl: URL) {
    this.index = index;
    this.history = new HistoryStore(db);
    this.scanner = new Scanner({ index, history: this.history, dataDir }, workerUrl);
    this.pictures = new Pictures(dataDir, this.closing);
    this.#loader = new WorkerQueue(workerUrl, { waiting: 128, limitMs: 45_000 });
  }

  /** Loads what earlier scans found. It reads no folder until `scanner.start` is called. */
  static async open(db: Database, settings: Settings, workerUrl: URL): Promise<Library> {
    const index = await LibraryIndex.load(db, settings.mediaDirs);
    const library = new Library(db, index, settings.dataDir, workerUrl);
    await Promise.all([
      library.history.load(),
      library.scanner.prepare(),
      library.pictures.prepare(),
    ]);
    return library;
  }

  /** Aborts when the server stops. */
  get closing(): AbortSignal {
    return this.#closing.signal;
  }

  find(id: string): Video | undefined {
    return this.index.find(id);
  }

  /** As `find`, but it refuses with 404. */
  get(id: string): Video {
    const video = this.find(id);
    if (video) return video;
    throw new NotFound("No video of the library has this link.");
  }

  /** The video at an absolute path, at a `file:` address, or behind one of this server's links. */
  findByLocation(location: string): Video | undefined {
    return findByLocation(this.index, location);
  }

  /** The videos at hand that have the file name at the end of `path`, in any letter case. */
  findByName(path: string): readonly Video[] {
    return findByName(this.index, path);
  }

  historyOf(video: Video): Readonly<History> {
    return this.history.of(video);
  }

  /** A video's scripts: the one that the user chose, those paired by hand, and then the rule's. */
  variantsOf(video: Video): readonly Variant[] {
    if (video.status !== "present") return [];
    const { pairings } = this.scanner.found;
    const { pairs, variant: chosen } = this.history.of(video);
    let variants = pairings.of(video);
    if (pairs) {
      const byHand = new Map(
        pairs.flatMap((pair) => pairings.findPaired(pair) ?? [])
          .map((variant) => [variant.files[0].name, { ...variant, byHand: true }]),
      );
      const byRule = variants.filter(({ files }) => !byHand.has(files[0].name));
      variants = withDistinctNames([...byHand.values(), ...byRule]);
    }
    if (!chosen) return variants;
    return variants.toSorted((a, b) => Number(b.name === chosen) - Number(a.name === chosen));
  }

  /**
   * The script that plays unasked. There is none when the user chose "no script", or one that has
   * gone: the default may be a faster one.
   */
  chosenVariantOf(video: Video): Variant | undefined {
    const { variant: chosen } = this.history.of(video);
    const [first] = this.variantsOf(video);
    return chosen === undefined || chosen === first?.name ? first : undefined;
  }

  /** The number of a video's own scripts, with the catalog's if the user chose one. */
  scriptCountOf(video: Video): number {
    return this.variantsOf(video).length + (chosenEntryIdOf(this.history.of(video)) ? 1 : 0);
  }

  /** Gives a video a script by hand, as the one that plays. */
  async pair(video: Video, variant: Variant): Promise<void> {
    const pair = { hash: hashOf(variant) ?? "", location: variant.files[0].name };
    const pairs = [pair, ...this.#pairsBesides(video, variant)];
    await this.history.update(video, { pairs, variant: undefined });
  }

  async unpair(video: Video, variant: Variant): Promise<void> {
    const pairs = this.#pairsBesides(video, variant);
    await this.history.update(video, { pairs: pairs.length ? pairs : undefined });
  }

  subtitlesOf(video: Video): readonly DiskFile[] {
    return this.scanner.found.pairings.subtitlesOf(video);
  }

  /** The picture that lies beside a video. */
  pictureBeside(video: Video): DiskFile | undefined {
    return this.scanner.found.pictures.get(locationOf(video));
  }

  /** What a job of the work queue needs to read a variant. */
  conversionOf({ kind, files }: Variant): { files: StoredFiles; axesAlone: boolean } {
    const parts = files.map(({ source, entry }) => ({ location: locationOf(source), entry }));
    const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
    const job = { name: "loadScripts", cost: 0, load: () => Promise.resolve({ parts }) };
    return {
      axesAlone: kind === "axes",
      files: {
        sizeBytes: sum(files.map(({ source }) => source.sizeBytes)),
        actions: sum(files.map((file) => factsOf(file)?.stats?.actions ?? 0)),
        load: () => this.#loader.run(job) as Promise<ScriptFile[]>,
      },
    };
  }

  /** Deletes what is known of videos that are not at hand. No file is touched. */
  async forget(videos: readonly Video[]): Promise<void> {
    const away = videos.filter(({ status }) => status !== "present");
    await this.index.removeVideos(away);
    await this.history.load();
    await this.pictures.forget(away);
  }

  /** Ends the scan and the streams. */
  async close(): Promise<void> {
    this.#closing.abort();
    this.#loader.close();
    await this.scanner.close();
  }

  #pairsBesides(video: Video, { files: [main] }: Variant): HandPair[] {
    const { pairings } = this.scanner.found;
    const { pairs = [] } = this.history.of(video);
    return pairs.filter((pair) => pairings.findPaired(pair)?.files[0].name !== main.name);
  }
}
