import { signal } from "@preact/signals";
import { DeviceError } from "../../playback/devices/device.ts";
import type { ClockSample } from "../../playback/devices/handy/clock_offset.ts";
import type { HandyEndpoints } from "../../playback/devices/handy/handy_api.ts";
import type { MediaClock } from "../../playback/clock/media_clock.ts";
import type { Sync } from "../../playback/sync/sync.ts";
import type { Timers } from "../../playback/timers/timers.ts";
import { restoreAssignments } from "./assignments.ts";
import { CONNECTORS } from "./connectors.ts";
import type { ConnectedDevice } from "./connected_device.ts";

/** The devices that follow one player. Each has a machine of its own, so none waits for another. */
export class DeviceManager {
  readonly all = signal<readonly ConnectedDevice[]>([]);
  readonly connecting = signal(false);
  /** Why the last attempt to connect failed. */
  readonly error = signal("");
  /** Why devices have gone since, or that they did not confirm their stop. */
  readonly partings = signal<readonly string[]>([]);
  /** The Handy's latest clock measurement, as it comes in. */
  readonly clockSamples = signal<readonly ClockSample[]>([]);
  /** Counts changes inside the devices, such as a feature that was found, for views to follow. */
  readonly revision = signal(0);
  readonly #media: MediaClock;
  readonly #timers: Timers;
  readonly #speedLimit: () => number;
  readonly #leaving = new WeakSet<ConnectedDevice>();
  #otherTabs?: BroadcastChannel;
  #attempt?: AbortController;

  constructor(media: MediaClock, timers: Timers, speedLimit: () => number) {
    this.#media = media;
    this.#timers = timers;
    this.#speedLimit = speedLimit;
  }

  /** Connects a device of one of the `CONNECTORS`. It follows at once if the media is playing. */
  async connect(kind: string, typed: string, handy: HandyEndpoints): Promise<void> {
    this.#attempt = new AbortController();
    const cancelled = this.#attempt.signal;
    this.connecting.value = true;
    this.error.value = "";
    this.partings.value = [];
    try {
      const connecting = CONNECTORS[kind].connect({
        typed,
        handy,
        signal: cancelled,
        timers: this.#timers,
        speedLimit: this.#speedLimit,
        isInPlay: () => this.#media.wantsToPlay,
        onChange: () => this.revision.value = this.revision.peek() + 1,
        onSamples: (samples) => {
          if (!cancelled.aborted) this.clockSamples.value = samples;
        },
      });
      // The sync machine is fetched with the first device, to keep the page small.
      const [connection, machine] = await Promise.all([
        connecting,
        import("./connected_device.ts").catch(() => {}),
      ]);
      if (cancelled.aborted) return connection?.device.close();
      if (connection && (!machine || connection.device.lost?.aborted)) {
        const cause = connection.device.lost?.reason ??
          new Error("Part of the player did not load.");
        connection.device.close();
        throw cause;
      }
      if (connection && machine) {
        this.#add(
          new machine.ConnectedDevice(kind, connection, this.#media, this.#timers),
          `${kind} ${typed}`,
        );
      }
    } catch (error) {
      if (cancelled.aborted) return;
      this.error.value = error instanceof DeviceError
        ? error.message
        : `Could not connect. Reload the page and try again. (${error})`;
    }
    this.connecting.value = false;
  }

  /** Gives up the connection that is being made. */
  cancelConnecting(): void {
    this.#attempt?.abort();
    this.connecting.value = false;
    if (!this.all.value.some(({ device }) => device.measureClock)) this.clockSamples.value = [];
  }

  /** `reason` is shown when this is not the user's doing. */
  async disconnect(connected: ConnectedDevice, reason = ""): Promise<void> {
    if (this.#leaving.has(connected)) return;
    this.#leaving.add(connected);
    const say = (text: string): void => void (this.partings.value = [...this.partings.value, text]);
    if (reason) say(reason);
    const { manual } = connected.device;
    const byHand = manual?.stop().then(() => !manual.mayBeMoving, () => false) ?? true;
    const stopped = (await Promise.all([byHand, connected.close()])).every(Boolean);
    this.all.value = this.all.value.filter((other) => other !== connected);
    if (connected.device.measureClock) this.clockSamples.value = [];
    if (!stopped) say(`${connected.device.name} did not confirm the stop. Use its own button.`);
  }

  /** Calls `act` for the machine of every device. */
  each(act: (sync: Sync, connected: ConnectedDevice) => void): void {
    for (const connected of this.all.value) act(connected.sync, connected);
  }

  #add(connected: ConnectedDevice, identity: string): void {
    const { device } = connected;
    restoreAssignments(device);
    this.all.value = [...this.all.value, connected];
    device.lost?.addEventListener(
      "abort",
      () => this.disconnect(connected, device.lost!.reason.message),
    );
    if (!device.measureClock) return;
    // A Handy lets any number of tabs in but holds one script, so the newest takes it.
    this.#otherTabs ??= new BroadcastChannel("scriptdeck.devices");
    this.#otherTabs.postMessage(identity);
    this.#otherTabs.addEventListener("message", ({ data }) => {
      if (data === identity) {
        this.disconnect(
          connected,
          `${device.name} was connected in another tab, so this one let go.`,
        );
      }
    });
  }
}
