import type { Codecs } from "../files/probe_media.ts";
import type { SourceEntry } from "../files/source_entry.ts";

/** What the server tells the editor to open. At most one of the three kinds of script is given. */
export interface EditorStart {
  entry?: SourceEntry & { mayRevise: boolean };
  /** The steps of a pattern from the generator. */
  pattern?: string[];
  /** A script of the library. */
  served?: { name: string; url: string };
  /** A video of the library, and its address. */
  video?: { name: string; source: string; codecs?: Codecs };
  startMs: number;
}
