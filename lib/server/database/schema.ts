import type { Generated, Kysely } from "kysely";

/** The tables as the latest migration leaves them. */
export interface Schema {
  /** What a list needs: an entry's labels, and the figures of its newest revision. */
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
    /** Of its newest revision and its part of the search index. */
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
    description: string;
    creator: string;
    /** A JSON list. */
    performers: string;
    video_url: string;
    revision: number;
    last_revision: number;
    note: string;
    revised_at: number;
    /** The name of the main file without its extension, and what that file was read as. */
    name_key: string;
    format: string;
    /** These two are null until a script from before schema version 3 is measured. */
    motion_hash: string | null;
    moving_share: number | null;
    /** JSON; null when the main axis moves. */
    liveliest: string | null;
  };
  /** What a script's page needs, worked out at upload so that showing it parses nothing. */
  script_details: {
    script_id: string;
    /** `Details` as JSON. */
    details: string;
    thumbnail: Uint8Array;
  };
  /** An entry's revisions other than the newest. */
  past_revisions: {
    script_id: string;
    revision: number;
    content_hash: string;
    size_bytes: number;
    /** `RevisionSummary` and `Details` as JSON. */
    summary: string;
    details: string;
    thumbnail: Uint8Array;
  };
  /** The files of every revision, byte for byte. See `revision_rows.ts` for their positions. */
  script_files: {
    script_id: string;
    position: number;
    name: string;
    bytes: Uint8Array;
  };
  /** The search index: which listed scripts have a tag, or a few letters in a row. */
  term_blocks: {
    term: string;
    block: number;
    /** See `seq_set.ts`. */
    seqs: Uint8Array;
  };
  /** How many listed scripts have each tag, and how one of them spells it. */
  tag_counts: { term: string; scripts: number; label: string };
  /** One row. Every write starts by changing it, so writes take turns and cannot deadlock. */
  totals: {
    size_bytes: number;
    /** Goes up with each change to `term_blocks`. */
    index_version: number;
  };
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
    preset: string | null;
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
