/** One point of a script: be at `pos` (0 is the bottom, 100 the top) at time `at` (ms). */
export interface Action {
  at: number;
  pos: number;
}

/** An axis other than the main one. Keys that this library does not know are kept. */
export interface Channel {
  actions: Action[];
  [key: string]: unknown;
}

/** What a script says about itself. Keys that this library does not know are kept. */
export interface FunscriptMetadata {
  title?: string;
  creator?: string;
  description?: string;
  tags?: string[];
  performers?: string[];
  /** Length of the video in seconds; never less than the script's own length. */
  duration?: number;
  /** Times are written `HH:MM:SS.mmm`. */
  chapters?: { name: string; startTime: string; endTime: string }[];
  bookmarks?: { name: string; time: string }[];
  /** Time of the main axis's last action. Computed; not written to files. */
  durationMs?: number;
  /** Half the average speed while in motion. Computed; not written to files. */
  averageIntensity?: number;
  [key: string]: unknown;
}

/**
 * A script. One that this library returns is clean: whole numbers, positions within 0-100 and
 * strictly increasing times. Functions never change a script; they return a new one.
 */
export interface Funscript {
  /** The main axis. */
  actions: Action[];
  /** The other axes by name (`twist`, `roll`, …), whichever layout the file had. */
  channels?: Record<string, Channel>;
  metadata?: FunscriptMetadata;
  version?: string;
  inverted?: boolean;
  range?: number;
  [key: string]: unknown;
}

/** A script whose computed metadata is up to date. */
export type MeasuredFunscript = Funscript & {
  metadata: { durationMs: number; averageIntensity: number };
};

/** Receives a plain-words note on something that was repaired or left out. */
export type Warn = (warning: string) => void;
