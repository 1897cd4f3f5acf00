import type { Catalog, EntryKey } from "../server/catalog/catalog.ts";
import type { NewEntry } from "../server/catalog/write_entries.ts";
import { MEGABYTE } from "../script/model/limits.ts";

const BATCH = { scripts: 100, bytes: 8 * MEGABYTE };

/** Adds scripts to a catalog many to a transaction, since each commit waits for the disk. */
export class Importer {
  added = 0;
  /** What the catalog already has. Callers add those that they pass over themselves. */
  skipped = 0;
  #waiting: NewEntry[] = [];
  #key: EntryKey = "content_hash";
  #bytes = 0;

  constructor(readonly catalog: Catalog) {}

  /** Adds a script, unless another process has stored one with the same `key` in the meantime. */
  async add(entry: NewEntry, key: EntryKey = "content_hash"): Promise<void> {
    if (key !== this.#key) await this.flush();
    this.#key = key;
    this.#waiting.push(entry);
    const files = [entry.upload, ...entry.history?.past ?? []].flatMap(({ files }) => files);
    for (const { bytes } of files) this.#bytes += bytes.length;
    if (this.#waiting.length >= BATCH.scripts || this.#bytes >= BATCH.bytes) await this.flush();
  }

  async flush(): Promise<void> {
    if (!this.#waiting.length) return;
    const added = await this.catalog.addMissing(this.#waiting, this.#key);
    this.added += added;
    this.skipped += this.#waiting.length - added;
    this.#waiting = [];
    this.#bytes = 0;
  }
}
