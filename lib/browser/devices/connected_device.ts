import { effect, signal } from "@preact/signals";
import { MediaClock } from "../../playback/clock/media_clock.ts";
import { SilentMedia } from "../../playback/clock/silent_media.ts";
import type { Connection, Device } from "../../playback/devices/device.ts";
import { Sync, type SyncStatus } from "../../playback/sync/sync.ts";
import { recall, remember } from "../dom/storage.ts";
import type { Claim } from "../shell/left_connected.ts";
import { areDevicesPaused, lentPlayback } from "../shell/lent_playback.ts";
import { preferences } from "../shell/preferences.ts";
import { timers } from "../shell/timers.ts";

/** What a device follows on a page without a player. It never plays. */
const STANDING_CLOCK = new MediaClock(new SilentMedia(timers));

/** A connected device, which follows whatever the present page lends to the shell. */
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
  readonly #stopFollowing: () => void;

  constructor(readonly claim: Claim, connection: Connection) {
    const { device } = connection;
    this.device = device;
    this.detail = connection.detail;
    this.notice = connection.notice;
    this.offsetMs.value = Number(recall(`offset.${claim.kind}`)) || 0;
    const onStatus = (latest: SyncStatus): void => {
      // The machine reports many times a second, and only a change is worth a render.
      if (JSON.stringify(latest) !== JSON.stringify(this.status.peek())) this.status.value = latest;
    };
    this.sync = new Sync({ media: STANDING_CLOCK, device, timers, onStatus });
    this.#stopFollowing = effect(() => this.#follow());

    this.sync.setFocused(document.hasFocus());
    const options = { signal: this.#listeners.signal };
    addEventListener("blur", () => this.sync.setFocused(false), options);
    addEventListener("focus", () => this.sync.setFocused(true), options);
    // Another network has other delays.
    addEventListener("online", () => this.sync.measureClock(), options);
    const { connection: network } = navigator as { connection?: EventTarget };
    network?.addEventListener("typechange", () => this.sync.measureClock(), options);
  }

  get isClosing(): boolean {
    return this.#listeners.signal.aborted;
  }

  /** Stops the device and lets go of it. Gives false when the stop could not be confirmed. */
  async close(): Promise<boolean> {
    this.#listeners.abort();
    this.#stopFollowing();
    const { manual } = this.device;
    const byHand = manual?.stop().then(() => !manual.mayBeMoving, () => false) ?? true;
    return (await Promise.all([byHand, this.sync.close()])).every(Boolean);
  }

  setOffset(offsetMs: number): void {
    this.offsetMs.value = offsetMs;
    remember(`offset.${this.claim.kind}`, String(offsetMs));
  }

  #follow(): void {
    const { sync, device } = this;
    const playback = lentPlayback.value;
    const playerOffsetMs = preferences.value.offsetMs + (playback?.offsetMs.value ?? 0);
    sync.setMedia(playback?.media ?? STANDING_CLOCK);
    const script = playback?.adjusted.value;
    sync.setScript(device.playsOnlyStroke && !script?.actions.length ? undefined : script);
    sync.setOffset(playerOffsetMs + this.offsetMs.value);
    sync.setPaused(areDevicesPaused.value);
    // Motion by hand follows no clock, so it has to be ended by itself.
    if ((areDevicesPaused.value || !playback) && device.manual?.isOn) sync.stop();
  }
}
