import type { Generated, Kysely } from "kysely";

/** The tables as the latest migration leaves them. */
export interface Schema {
  /** What a list needs. Rows stay small, so that a scan is quick. */
  scripts: {
    /** Order of arrival. Never shown, since it can be guessed. */
    seq: Generated<number>;
    id: string;
    title: string;
    /** A JSON list. */
    tags: string;
    visibility: "listed" | "unlisted";
    token_hash: string;
    content_hash: string;
    created_at: number;
    actions: number;
    duration_ms: number;
    average_speed: number;
    max_speed: number;
    /** A JSON list. */
    axes: string;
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
}

export type Database = Kysely<Schema>;
