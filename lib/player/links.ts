import { type Signal, signal } from "@preact/signals";
import { type Device, DeviceError } from "../devices/device.ts";
import type { HandyEndpoints } from "../devices/handy/api_v2.ts";
import type { ClockSample } from "../devices/handy/clock_offset.ts";
import type { MediaClock } from "../playback/media_clock.ts";
import { Sync, type SyncStatus } from "../playback/sync.ts";
import type { Timers } from "../playback/timers.ts";

/** A connected device, and the machine that keeps it in time. */
export interface Link {
  device: Device;
  /** Such as its firmware version. */
  detail: string;
  sync: Sync;
  status: Signal<SyncStatus>;
}

/** The devices that follow one player. */
export class Links {
  readonly all = signal<readonly Link[]>([]);
  readonly connecting = signal(false);
  /** Why the last attempt to connect or disconnect failed. */
  readonly error = signal("");
  /** The Handy's latest clock measurement, as it comes in. */
  readonly clockSamples = signal<readonly ClockSample[]>([]);
  readonly #media: MediaClock;
  readonly #timers: Timers;
  #otherTabs?: BroadcastChannel;

  constructor(media: MediaClock, timers: Timers) {
    this.#media = media;
    this.#timers = timers;
  }

  async connectHandy(endpoints: HandyEndpoints, connectionKey: string): Promise<void> {
    this.connecting.value = true;
    this.error.value = "";
    this.clockSamples.value = [];
    try {
      const { connectHandy } = await import("../devices/handy/connect_handy.ts");
      const onSamples = (samples: readonly ClockSample[]) => this.clockSamples.value = samples;
      const { device, firmware } = await connectHandy({ ...endpoints, connectionKey, onSamples });
      this.#claim(this.#add(device, `Firmware ${firmware}`), connectionKey);
    } catch (error) {
      this.error.value = error instanceof DeviceError
        ? error.message
        : `Could not connect. Reload the page and try again. (${error})`;
    }
    this.connecting.value = false;
  }

  async disconnect(link: Link): Promise<void> {
    const stopped = await link.sync.close();
    this.all.value = this.all.value.filter((other) => other !== link);
    if (stopped) return;
    this.error.value = `${link.device.name} did not confirm the stop. Use its own button.`;
  }

  /** Calls `act` for the machine of every device. */
  each(act: (sync: Sync) => void): void {
    for (const { sync } of this.all.value) act(sync);
  }

  /** A Handy holds one script, so a tab that connects to it takes it from any other. */
  #claim(link: Link, connectionKey: string): void {
    this.#otherTabs ??= new BroadcastChannel("scriptdeck.devices");
    this.#otherTabs.postMessage(connectionKey);
    this.#otherTabs.addEventListener("message", ({ data }) => {
      if (data !== connectionKey || !this.all.value.includes(link)) return;
      this.error.value = `${link.device.name} was connected in another tab, so this one let go.`;
      this.disconnect(link);
    });
  }

  #add(device: Device, detail: string): Link {
    const status = signal<SyncStatus>({
      phase: "ready",
      message: "",
      mayBeMoving: false,
      notice: "",
    });
    const onStatus = (latest: SyncStatus): void => {
      // The machine reports many times a second, and only a change is worth a render.
      if (JSON.stringify(latest) !== JSON.stringify(status.peek())) status.value = latest;
    };
    const sync = new Sync({ media: this.#media, device, timers: this.#timers, onStatus });
    const link = { device, detail, sync, status };
    this.all.value = [...this.all.value, link];
    return link;
  }
}
