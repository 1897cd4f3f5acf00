import { signal } from "@preact/signals";
import { DeviceError } from "../../playback/devices/device.ts";
import type { ClockSample } from "../../playback/clock/clock_offset.ts";
import type { HandyEndpoints } from "../../playback/devices/handy/handy_api.ts";
import { awaitedClaims, type Claim } from "../shell/left_connected.ts";
import { lentPlayback } from "../shell/lent_playback.ts";
import { preferences, recallPreferences } from "../shell/preferences.ts";
import { connectedDevices } from "../shell/shell.ts";
import { timers } from "../shell/timers.ts";
import { restoreAssignments } from "./assignments.ts";
import { claim, isTakenOver } from "./claims.ts";
import { ConnectedDevice } from "./connected_device.ts";
import { CONNECTORS } from "./connectors.ts";

/** Makes and ends the connections. Each device has a machine of its own, so none waits for another. */
export class DeviceManager {
  /** The name of the connector that is at work; otherwise empty. */
  readonly connecting = signal("");
  /** Why the last attempt to connect failed. */
  readonly error = signal("");
  /** Why devices have gone since, or that they did not confirm their stop. */
  readonly partings = signal<readonly string[]>([]);
  /** The Handy's latest clock measurement, as it comes in. */
  readonly clockSamples = signal<readonly ClockSample[]>([]);
  /** Counts changes inside the devices, such as a feature that was found, for views to follow. */
  readonly revision = signal(0);
  #attempt?: AbortController;
  #isListening = false;

  /**
   * Connects a device of one of the `CONNECTORS`. It does not move.
   * Without an `address`, the connector asks the user for one.
   */
  async connect(kind: string, address: string, handy: HandyEndpoints): Promise<void> {
    this.#attempt = new AbortController();
    const cancelled = this.#attempt.signal;
    this.connecting.value = kind;
    this.error.value = "";
    recallPreferences();
    try {
      const connection = await CONNECTORS[kind].connect({
        address,
        handy,
        signal: cancelled,
        timers,
        speedLimit: () => preferences.peek().maxSpeed,
        isInPlay: () => !!lentPlayback.peek()?.media.wantsToPlay,
        onChange: () => this.revision.value = this.revision.peek() + 1,
        onSamples: (samples) => {
          if (!cancelled.aborted) this.clockSamples.value = samples;
        },
      });
      if (cancelled.aborted) return connection?.device.close();
      if (connection?.device.lost?.aborted) {
        connection.device.close();
        throw connection.device.lost.reason;
      }
      if (connection) {
        const ours = claim(kind, connection.address ?? address, connection.restarted);
        this.#add(new ConnectedDevice(ours, connection));
      }
    } catch (error) {
      if (cancelled.aborted) return;
      this.error.value = error instanceof DeviceError
        ? error.message
        : `Could not connect. Reload the page and try again. (${error})`;
    }
    this.connecting.value = "";
  }

  /** Connects again to what this tab had before it was reloaded. */
  async reconnect(handy: HandyEndpoints): Promise<void> {
    for (const old of awaitedClaims) {
      const obstacle = await this.#reconnect(old, handy);
      awaitedClaims.delete(old);
      if (obstacle) this.#tell(`${CONNECTORS[old.kind].label} ${obstacle}`);
    }
  }

  /** Gives up the connection that is being made. */
  cancelConnecting(): void {
    this.#attempt?.abort();
    awaitedClaims.clear();
    this.connecting.value = "";
    const hasClock = connectedDevices.value.some(({ device }) => device.measureClock);
    if (!hasClock) this.clockSamples.value = [];
  }

  /** `reason` is shown when this is not the user's doing. */
  async disconnect(connected: ConnectedDevice, reason = ""): Promise<void> {
    if (connected.isClosing) return;
    if (reason) this.#tell(reason);
    const { device } = connected;
    const stopped = await connected.close();
    connectedDevices.value = connectedDevices.value.filter((other) => other !== connected);
    if (device.measureClock) this.clockSamples.value = [];
    if (!stopped) this.#tell(`${device.name} did not confirm the stop. Use its own button.`);
  }

  /** Gives why it did not, as the rest of a sentence that starts with the device. */
  async #reconnect(old: Claim, handy: HandyEndpoints): Promise<string> {
    if (isTakenOver(old)) return "was connected in another tab, so this one left it.";
    if (old.restarts) {
      return "restarts when it connects, which can move it. Connect it under Devices.";
    }
    await this.connect(old.kind, old.address, handy);
    const error = this.error.value;
    this.error.value = "";
    return error && `did not reconnect. ${error}`;
  }

  #tell(parting: string): void {
    this.partings.value = [...this.partings.value, parting];
  }

  #add(connected: ConnectedDevice): void {
    const { device } = connected;
    // Connecting moves nothing, so what is playing waits for Play.
    const media = lentPlayback.peek()?.media;
    if (media?.wantsToPlay) media.pause();
    restoreAssignments(device);
    connectedDevices.value = [...connectedDevices.value, connected];
    const { lost } = device;
    lost?.addEventListener("abort", () => this.disconnect(connected, lost.reason.message));
    if (!this.#isListening) this.#listenToTabs();
  }

  #listenToTabs(): void {
    this.#isListening = true;
    addEventListener("storage", () => this.#yieldToOtherTabs());
    // A page that the browser has kept and shows again heard nothing meanwhile.
    addEventListener("pageshow", () => this.#yieldToOtherTabs());
  }

  #yieldToOtherTabs(): void {
    for (const connected of connectedDevices.value) {
      if (!isTakenOver(connected.claim)) continue;
      const reason = `${connected.device.name} was connected in another tab, so this one let go.`;
      this.disconnect(connected, reason);
    }
  }
}

export const devices: DeviceManager = new DeviceManager();
