// What outlives a page. Every page loads this, so the devices' own code is imported as types alone.
import { signal } from "@preact/signals";
import type { ConnectedDevice } from "../devices/connected_device.ts";
import { lentPlayback } from "./lent_playback.ts";

export const connectedDevices = signal<readonly ConnectedDevice[]>([]);
export const isDevicePanelOpen = signal(false);

/** Stops the media and every device, whatever they are thought to be doing. */
export function stopEverything(): void {
  const playback = lentPlayback.peek();
  for (const { sync } of connectedDevices.peek()) sync.stop();
  playback?.media.pause();
  playback?.onStop?.();
}

/** The user's go-ahead for the devices that are on hold. */
export function resumeDevices(): void {
  for (const { sync } of connectedDevices.peek()) sync.resume();
}
