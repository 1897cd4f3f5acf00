import type { Catalog, EntryKey, NewEntry } from "../server/catalog/catalog.ts";
import type { Upload } from "../server/catalog/describe_upload.ts";
import type { Identity } from "../server/catalog/entry.ts";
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
  async add(upload: Upload, identity: Identity, key: EntryKey = "content_hash"): Promise<void> {
    if (key !== this.#key) await this.flush();
    this.#key = key;
    this.#waiting.push({ upload, identity });
    for (const { bytes } of upload.files) this.#bytes += bytes.length;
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
