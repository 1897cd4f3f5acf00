import type { Generated, Kysely } from "kysely";

/** The tables as the latest migration leaves them. */
export interface Schema {
  /** What a list needs. Rows stay small, so that a scan is quick. */
  scripts: {
    /** Order of arrival. It opens nothing, since it can be guessed. */
    seq: Generated<number>;
    id: string;
    title: string;
    /** A JSON list. */
    tags: string;
    visibility: "listed" | "unlisted";
    token_hash: string;
    /** Of the uploader's cookie; null for an import. */
    owner_hash: string | null;
    content_hash: string;
    created_at: number;
    size_bytes: number;
    actions: number;
    duration_ms: number;
    average_speed: number;
    max_speed: number;
    /** A JSON list. */
    axes: string;
    /** These three are folded; see `search_keys.ts`. */
    sort_title: string;
    search_text: string;
    tag_keys: string;
  };
  /** What a script's page needs, worked out at upload so that showing it parses nothing. */
  script_details: {
    script_id: string;
    /** `Details` as JSON. */
    details: string;
    thumbnail: Uint8Array;
  };
  /** The upload, byte for byte. Position 0 is the main file, and the rest are sibling axes. */
  script_files: {
    script_id: string;
    position: number;
    name: string;
    bytes: Uint8Array;
  };
  /** The search index: which listed scripts have a tag, or a few letters in a row. */
  terms: { term: string; seq: number };
  /** How many listed scripts have each term. A tag also has its `label`. */
  term_counts: { term: string; scripts: number; label: string | null };
  /** One row. Every write starts by changing it, so writes take turns and cannot deadlock. */
  totals: { size_bytes: number };
  admin_sessions: { token_hash: string; expires_at: number };
  passes: { id: string; name: string; code_hash: string; created_at: number };
  pass_sessions: { token_hash: string; pass_id: string; expires_at: number };
  /** One row. */
  link_secret: { secret: string };
  /** Every video that a scan has seen, and that the owner has not had forgotten. */
  library_videos: FileColumns & {
    added_at: number;
    status: "present" | "missing" | "offline";
    fingerprint: string | null;
    /** `VideoFacts` as JSON; null until the file has been read. */
    facts: string | null;
  };
  /** The script files and zips that have been read. `scripts` is a JSON list of `ScriptFacts`. */
  library_files: FileColumns & { scripts: string };
  /** What the user did with a video. Null is "not set". */
  library_history: {
    video_id: string;
    position_ms: number | null;
    played_at: number | null;
    favourite: number | null;
    variant: string | null;
    offset_ms: number | null;
    projection: string | null;
    /** A JSON list of `HandPair`. */
    pairs: string | null;
  };
}

interface FileColumns {
  id: string;
  /** One of `MEDIA_DIRS`. */
  root: string;
  /** Below `root`, spelt as on the disk. */
  path: string;
  size_bytes: number;
  modified_at: number;
}

export type Queries = Kysely<Schema>;
export type Engine = "sqlite" | "postgres";
