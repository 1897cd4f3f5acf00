/** Time moves only in `playing`. `waiting` covers both a stall and a start that has not begun. */
export type MediaState = "paused" | "waiting" | "playing" | "seeking" | "ended" | "error";

/** The time that devices follow: that of media in the page, or of an external player. */
export interface Clock {
  readonly state: MediaState;
  readonly rate: number;
  /** 0 while unknown. */
  readonly durationMs: number;
  /** Whether it is playing or about to. */
  readonly wantsToPlay: boolean;
  /** Whether the latest seek was not the user's doing. */
  readonly isJumping: boolean;
  /** About how far `timeMs` may be from the truth. A drift of less than this is only noise. */
  readonly uncertaintyMs: number;
  timeMs(): number;
  /** Calls `listener` after every change but the passing of time. Gives a function to stop. */
  subscribe(listener: () => void): () => void;
  /** Leaves `playing` at once, and does not come back to it unless the user asks. */
  pause(): void;
  /** Asks the media to wait for a device until the returned function is called. */
  hold(): () => void;
}
