import { MEGABYTE } from "../../script/model/limits.ts";
import type { Database } from "../database/database.ts";
import type { Queries } from "../database/schema.ts";
import { sharedRead } from "../database/shared_read.ts";
import { readTerms } from "./search_index.ts";
import { SeqSet } from "./seq_set.ts";

const CACHE_BYTES = 32 * MEGABYTE;

/** What has been read of one version of the index, the longest unused first. */
interface Kept {
  version: number;
  sets: Map<string, SeqSet>;
  bytes: number;
}

/**
 * Keeps the scripts of recent terms in memory, since fetching them costs more than the rest of a
 * search. Another process may write too, so each search asks whether the index has changed.
 */
export class TermCache {
  readonly #readVersion: () => Promise<number>;
  #kept?: Kept;

  constructor(database: Database) {
    this.#readVersion = sharedRead(() => database.read(readIndexVersion));
  }

  /** The listed scripts that have all of `terms`. */
  async scriptsWith(db: Queries, terms: readonly string[]): Promise<SeqSet> {
    const version = await this.#readVersion();
    if (this.#kept?.version !== version) this.#kept = { version, sets: new Map(), bytes: 0 };
    // What is read from here on goes with this version, even if another search sees a later one.
    const kept = this.#kept;
    const known = terms.map((term) => kept.sets.get(term));
    const missing = terms.filter((_, i) => !known[i]);
    const read = missing.length ? await readTerms(db, missing) : undefined;
    const sets = terms.map((term, i) => known[i] ?? read!.get(term)!);
    terms.forEach((term, i) => keep(kept, term, sets[i]));
    return SeqSet.commonTo(sets);
  }
}

async function readIndexVersion(db: Queries): Promise<number> {
  const totals = await db.selectFrom("totals").select("index_version").executeTakeFirstOrThrow();
  return totals.index_version;
}

function keep(kept: Kept, term: string, set: SeqSet): void {
  forget(kept, term);
  kept.sets.set(term, set);
  kept.bytes += set.bits.length;
  while (kept.bytes > CACHE_BYTES) forget(kept, kept.sets.keys().next().value!);
}

function forget(kept: Kept, term: string): void {
  kept.bytes -= kept.sets.get(term)?.bits.length ?? 0;
  kept.sets.delete(term);
}
