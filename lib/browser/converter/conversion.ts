import { batch, signal } from "@preact/signals";
import { saveFile } from "../dom/save_file.ts";
import type { SourceEntry } from "../../script/files/source_entry.ts";
import { sourceFiles } from "../dom/fetch_files.ts";
import { isMediaFile } from "../../script/files/media_names.ts";
import { withoutBystanders } from "../../script/files/script_names.ts";
import type { BatchResult, Outcome, Report } from "../../script/convert/batch.ts";
import { JobWorker } from "../../workers/job_worker.ts";
import type { BROWSER_JOBS, Choice } from "./jobs.ts";
import { CONVERTER_WORKER } from "../worker_addresses.ts";

export type ConversionWorker = JobWorker<typeof BROWSER_JOBS>;

type Start = Pick<Choice, "from" | "companions"> & { source?: SourceEntry; error?: string };

function createWorker(): ConversionWorker {
  return new JobWorker(() => new Worker(CONVERTER_WORKER, { type: "module" }));
}

/** The files of a conversion page, a live preview of one, and the work on all of them. */
export class Conversion {
  /** The catalog script that the files came from. */
  readonly source = signal<SourceEntry | undefined>(undefined);
  readonly #files = signal<Pick<Choice, "serial" | "files" | "otherVideos">>({
    serial: 0,
    files: [],
    otherVideos: [],
  });
  /** The scripts among the files, and which of them is on show. */
  readonly names = signal<readonly string[]>([]);
  readonly index = signal(0);
  /** The format to read them as; empty to detect it. */
  readonly from = signal("");
  /** Why there is no preview. */
  readonly previewError = signal("");
  readonly previewing = signal(false);
  /** Present while the work runs. */
  readonly progress = signal<{ share: number; name: string } | undefined>(undefined);
  readonly outcomes = signal<readonly Outcome[]>([]);
  readonly error = signal("");

  readonly #previewWorker = createWorker();
  readonly #worker = createWorker();
  #nextPreview?: () => Promise<void>;
  readonly #companions: Choice["companions"];
  /** Everything that was chosen, the videos of a folder too. */
  #chosen: readonly File[] = [];
  #listed = 0;
  #abort = new AbortController();
  /** Aborted when the page is left. */
  readonly #lifetime = new AbortController();
  #loading?: Promise<void>;

  constructor({ source, from = "", error = "", companions }: Start) {
    this.#companions = companions;
    this.source.value = source;
    this.from.value = from;
    this.error.value = error;
  }

  /** Whether there is something to work on, or soon will be. */
  get hasFiles(): boolean {
    return this.#files.value.files.length > 0 || !!this.source.value;
  }

  /** Aborted when the work that is running now is cancelled. */
  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  get choice(): Choice {
    return {
      ...this.#files.value,
      stored: this.source.value?.files,
      from: this.from.value,
      companions: this.#companions,
      index: this.index.value,
    };
  }

  /** Fetches the catalog script, if the page started from one. Gives a function that ends all work. */
  start(): () => void {
    const source = this.source.value;
    this.#loading = source && sourceFiles(source, this.#lifetime.signal).then(
      (files) => void (this.source.value && this.choose(files, source)),
      ({ message }) => void (this.error.value = message),
    );
    return () => this.#close();
  }

  /** Takes new files in place of the old. Of a folder, only what may hold scripts is kept. */
  choose(files: readonly File[], source?: SourceEntry): void {
    const kept = withoutBystanders(files);
    const otherVideos = files.filter(isMediaFile).map(({ name }) => ({ name }));
    this.#chosen = files;
    batch(() => {
      this.#files.value = { serial: this.#files.value.serial + 1, files: kept, otherVideos };
      this.source.value = source;
      this.names.value = this.outcomes.value = [];
      this.index.value = 0;
      this.error.value = kept.length ? "" : "Found no script in that folder.";
    });
  }

  /** Takes files beside the old ones, and in place of any with the same name. */
  add(files: readonly File[]): void {
    const names = new Set(files.map(({ name }) => name));
    this.choose([...this.#chosen.filter(({ name }) => !names.has(name)), ...files]);
  }

  /** Runs `job` and shows its result. Of those asked for meanwhile, only the newest follows. */
  preview<T>(
    job: (worker: ConversionWorker, choice: Choice) => Promise<T>,
    show: (result?: T) => void,
  ): void {
    const { choice } = this;
    if (!choice.files.length) return;
    this.outcomes.value = [];
    this.#nextPreview = async () => {
      try {
        if (this.#listed !== choice.serial) {
          this.names.value = await this.#previewWorker.run("list", choice);
          this.#listed = choice.serial;
        }
        show(await job(this.#previewWorker, choice));
        this.previewError.value = "";
      } catch (error) {
        show(undefined);
        this.previewError.value = (error as Error).message;
      }
    };
    if (!this.previewing.peek()) queueMicrotask(() => this.#runPreviews());
  }

  /** Runs `job` with progress, until it is done or cancelled. It shows a failure, and ends well. */
  async work(
    job: (worker: ConversionWorker, choice: Choice, report: Report) => Promise<void>,
  ): Promise<void> {
    this.error.value = "";
    this.outcomes.value = [];
    this.progress.value = { share: 0, name: "" };
    const { signal } = this;
    try {
      await this.#loading;
      signal.throwIfAborted();
      if (!this.choice.files.length) throw new Error("Choose a script first.");
      await job(this.#worker, this.choice, (share, name) => this.progress.value = { share, name });
    } catch (error) {
      if ((error as Error).name !== "AbortError") this.error.value = (error as Error).message;
    }
    // After a cancel, the worker may already belong to newer work.
    if (!signal.aborted) this.cancel();
  }

  /** Hands the result of a batch to the user. */
  deliver({ file, outcomes }: BatchResult): void {
    saveFile(file, this.#lifetime.signal);
    this.outcomes.value = outcomes;
  }

  cancel(): void {
    this.#worker.cancel();
    this.#abort.abort();
    this.#abort = new AbortController();
    this.progress.value = undefined;
  }

  #close(): void {
    this.#lifetime.abort();
    this.#nextPreview = undefined;
    this.#previewWorker.cancel();
    this.cancel();
  }

  async #runPreviews(): Promise<void> {
    if (this.previewing.value) return;
    this.previewing.value = true;
    for (let next; (next = this.#nextPreview);) {
      this.#nextPreview = undefined;
      await next();
    }
    this.previewing.value = false;
  }
}
