import type { Catalog } from "../catalog/catalog.ts";
import type { Upload } from "../catalog/describe_upload.ts";
import type { Identity } from "../catalog/entry.ts";
import { MEGABYTE } from "../funscript/limits.ts";

const BATCH = { scripts: 100, bytes: 8 * MEGABYTE };

/** Adds scripts to a catalog many to a transaction, since each commit waits for the disk. */
export class Importer {
  added = 0;
  /** For callers to count what the catalog already has. */
  skipped = 0;
  #waiting: { upload: Upload; identity: Identity }[] = [];
  #bytes = 0;

  constructor(readonly catalog: Catalog) {}

  async add(upload: Upload, identity: Identity): Promise<void> {
    this.#waiting.push({ upload, identity });
    for (const { bytes } of upload.files) this.#bytes += bytes.length;
    if (this.#waiting.length >= BATCH.scripts || this.#bytes >= BATCH.bytes) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.#waiting.length) await this.catalog.add(this.#waiting);
    this.added += this.#waiting.length;
    this.#waiting = [];
    this.#bytes = 0;
  }
}
