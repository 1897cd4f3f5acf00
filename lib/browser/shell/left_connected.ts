// What a tab had connected when it was unloaded. The note exists only from then until the next load,
// so a duplicate of the tab, which gets a copy of its storage, finds none.
import { recall, remember } from "../dom/storage.ts";

/** One connection, with what is needed to make it again. */
export interface Claim {
  /** The name of its connector. */
  kind: string;
  /** Which device of that kind it is: a key, an address or a port. */
  address: string;
  /** Tells this connection from a later one to the same device. */
  id: string;
  /** Connecting restarts the device, which may move it. So it waits for a click. */
  restarts?: boolean;
}

const KEY = "leftConnected";

/** The claims from before the reload that have not been tried yet. Another reload keeps them. */
export const awaitedClaims = new Set<Claim>();

export function noteLeftConnected(connected: readonly Claim[]): void {
  const claims = [...connected, ...awaitedClaims];
  if (claims.length) remember(KEY, JSON.stringify(claims), "tab");
}

/** Gives the note, and removes it. */
export function takeLeftConnected(): Claim[] {
  const claims = recall(KEY, "tab");
  remember(KEY, "", "tab");
  try {
    return [...JSON.parse(claims || "[]")];
  } catch {
    return [];
  }
}
