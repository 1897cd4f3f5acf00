// What outlives a page. Every page loads this, so the devices' own code is imported as types alone.
import { signal } from "@preact/signals";
import type { ConnectedDevice } from "../devices/connected_device.ts";
import { lentPlayback } from "./lent_playback.ts";
import { remember } from "../dom/storage.ts";

export const connectedDevices = signal<readonly ConnectedDevice[]>([]);
export const isDevicePanelOpen = signal(false);

let isStopped = false;

/** Whether Stop has come since the user last pressed Play on the page. */
export function wasStopped(): boolean {
  return isStopped;
}

/** For Stop and Escape: the device may be in the hands of another tab. */
export function stopInAllTabs(): void {
  stopEverything();
  remember("stop", String(Math.random()));
}

/** Stops the media and every device, whatever they are thought to be doing. */
export function stopEverything(): void {
  isStopped = true;
  const playback = lentPlayback.peek();
  for (const { sync } of connectedDevices.peek()) sync.stop();
  playback?.media.pause();
  playback?.onStop?.();
}

/** The user's go-ahead for the devices that are on hold. */
export function resumeDevices(): void {
  isStopped = false;
  for (const { sync } of connectedDevices.peek()) sync.resume();
}
