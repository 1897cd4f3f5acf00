// Which tab connected to each kind of device last. A Handy lets any number of tabs in but holds one
// script, so the tabs have to settle it among themselves.
import { recall, remember } from "../dom/storage.ts";
import type { Claim } from "../shell/left_connected.ts";

/** Tells the other tabs that this one has the device now. */
export function claim(kind: string, address: string, restarts?: boolean): Claim {
  const id = Math.random().toString(36).slice(2);
  remember(`claim.${kind}`, `${id} ${address}`);
  return { kind, address, id, restarts };
}

/** Whether another tab has connected to the same device since. */
export function isTakenOver({ kind, address, id }: Claim): boolean {
  const [, latestId, latestAddress] = /^(\w+) (.*)$/s.exec(recall(`claim.${kind}`)) ?? [];
  return latestAddress === address && latestId !== id;
}
