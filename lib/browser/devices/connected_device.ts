import { signal } from "@preact/signals";
import { recall, remember } from "../dom/storage.ts";
import type { Connection, Device } from "../../playback/devices/device.ts";
import type { MediaClock } from "../../playback/clock/media_clock.ts";
import { Sync, type SyncStatus } from "../../playback/sync/sync.ts";
import type { Timers } from "../../playback/timers/timers.ts";

/** A connected device, and the machine that keeps it in time. */
export class ConnectedDevice {
  readonly device: Device;
  /** Such as its firmware version. */
  readonly detail: string;
  readonly notice: string | undefined;
  readonly sync: Sync;
  readonly status = signal<SyncStatus>({
    phase: "ready",
    message: "",
    mayBeMoving: false,
    notice: "",
  });
  /** This device's own, on top of the player's. */
  readonly offsetMs = signal(0);
  readonly #listeners = new AbortController();

  /** `kind` is its connector's name. */
  constructor(readonly kind: string, connection: Connection, media: MediaClock, timers: Timers) {
    const { device } = connection;
    this.device = device;
    this.detail = connection.detail;
    this.notice = connection.notice;
    this.offsetMs.value = Number(recall(`offset.${kind}`)) || 0;
    const onStatus = (latest: SyncStatus): void => {
      // The machine reports many times a second, and only a change is worth a render.
      if (JSON.stringify(latest) !== JSON.stringify(this.status.peek())) this.status.value = latest;
    };
    this.sync = new Sync({ media, device, timers, onStatus });
    this.sync.setFocused(globalThis.document?.hasFocus() ?? true);
    const options = { signal: this.#listeners.signal };
    addEventListener("blur", () => this.sync.setFocused(false), options);
    addEventListener("focus", () => this.sync.setFocused(true), options);
  }

  /** Stops the device and lets go of it. Gives false when the stop could not be confirmed. */
  close(): Promise<boolean> {
    this.#listeners.abort();
    return this.sync.close();
  }

  setOffset(offsetMs: number): void {
    remember(`offset.${this.kind}`, String(this.offsetMs.value = offsetMs));
  }
}
