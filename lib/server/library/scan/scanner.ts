import { InputError } from "../../../script/model/input_error.ts";
import { DatabaseError } from "../../database/database.ts";
import { Refusal } from "../../http/refusal.ts";
import type { LibraryIndex } from "../library_index.ts";
import { ChangeWatcher } from "./change_watcher.ts";
import { type Progress, Scan, type ScanParts } from "./scan.ts";
import { NoAnswer, ScanWorker } from "./scan_worker.ts";

/** For network drives, which report no changes, and for drives that are plugged in again. */
const EVERY_MS = 15 * 60 * 1000;

export interface Totals {
  /** Those that are at hand. */
  videos: number;
  scripts: number;
  missing: number;
}

export interface ScanStatus {
  /** Present while a scan runs. */
  progress?: Progress;
  /** Why the latest scan failed. */
  problem?: string;
}

/** Decides when to scan: at the start, on a timer, on request and after a change. One runs at a time. */
export class Scanner {
  /** What the scans have found besides the index. */
  readonly found: Pick<Scan, "pairings" | "pictures" | "offline" | "linksOut">;
  status: ScanStatus = {};
  /** Hears of each change of `status`. */
  onStatus?: (status: ScanStatus) => void;
  readonly #index: LibraryIndex;
  readonly #scan: Scan;
  readonly #worker: ScanWorker;
  readonly #watcher: ChangeWatcher;
  #latest: Promise<unknown> = Promise.resolve();
  /** The scan that has not begun yet. Whoever asks in the meantime shares it. */
  #waiting?: { patient: boolean; ended: Promise<void> };
  #timer?: ReturnType<typeof setInterval>;
  #closed = false;

  constructor(parts: Pick<ScanParts, "index" | "history" | "dataDir">, workerUrl: URL) {
    this.#index = parts.index;
    this.#worker = new ScanWorker(workerUrl);
    this.#watcher = new ChangeWatcher(workerUrl, () => this.#scanUnasked(true));
    const onProgress = (progress: Progress): void => this.#setStatus({ progress });
    this.#scan = new Scan({ ...parts, worker: this.#worker, onProgress });
    this.found = this.#scan;
  }

  /** Pairs what the index has, so that it plays as it did before the folders have answered. */
  async prepare(): Promise<void> {
    if (this.#index.sources.size) await this.#scan.pair();
  }

  start(): void {
    this.#watcher.watch([...this.#index.roots.keys()]);
    this.#timer = setInterval(() => this.#scanUnasked(true), EVERY_MS);
    this.#scanUnasked(false);
  }

  /** Ends when a scan that began after this call has ended. */
  async scan(): Promise<Totals> {
    await this.#enqueue(false);
    return this.totals;
  }

  /** Has a scan begin, and does not wait for it. */
  scanSoon(): void {
    this.#scanUnasked(false);
  }

  get totals(): Totals {
    const { videos } = this.#index;
    const missing = videos.filter(({ status }) => status !== "present").length;
    return { videos: videos.length - missing, scripts: this.#scan.scriptCount, missing };
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#timer);
    this.#watcher.close();
    this.#worker.close();
    await this.#latest;
  }

  /** A failure is in `status`. */
  #scanUnasked(patient: boolean): void {
    this.#enqueue(patient).catch(() => {});
  }

  #enqueue(patient: boolean): Promise<void> {
    if (this.#waiting) {
      this.#waiting.patient &&= patient;
      return this.#waiting.ended;
    }
    if (!this.status.progress) this.#setStatus({ progress: { phase: "listing", found: 0 } });
    const ended = this.#latest.then(() => {
      const { patient } = this.#waiting!;
      this.#waiting = undefined;
      return this.#run(patient);
    });
    this.#waiting = { patient, ended };
    this.#latest = ended.catch(() => {});
    return ended;
  }

  async #run(patient: boolean): Promise<void> {
    try {
      const { leftSomeOut } = await this.#scan.run(patient);
      if (this.#closed) return;
      if (leftSomeOut) this.#watcher.noteChange();
      this.#renewWatch();
      this.#setStatus({});
    } catch (error) {
      if (this.#closed) throw new Refusal(503, "stopping", "The server is stopping.");
      const problem = `The scan stopped. ${causeOf(error)}`;
      this.#setStatus({ problem });
      throw new Refusal(error instanceof InputError ? 413 : 503, "scan_failed", problem);
    }
  }

  #renewWatch(): void {
    const away = this.#scan.offline.filter(({ path }) => !path).map(({ root }) => root);
    this.#watcher.watch([...this.#index.roots.keys()], away);
  }

  #setStatus(status: ScanStatus): void {
    this.status = status;
    this.onStatus?.(status);
  }
}

function causeOf(error: unknown): string {
  if (error instanceof DatabaseError) return "The database is down or full.";
  if (error instanceof InputError || error instanceof NoAnswer) return error.message;
  console.error(error);
  return "Something went wrong on the server; its log has the details.";
}
