import { DeviceError } from "../device.ts";
import { type ClockSample, estimateClockOffset } from "../../clock/clock_offset.ts";

export const SAMPLE_COUNT = 30;
const MIN_SAMPLES = 3;
/** After this many failures in a row the network is down, and waiting for more would not help. */
const MAX_FAILURES_IN_A_ROW = 5;
/** For the error of the device's own clock, and for drift between two measurements. */
const MARGIN_MS = 50;

export interface ServerClockOptions {
  /** A monotonic clock in ms: setting the computer's time must not move the device. */
  now?: () => number;
  /** Called with all samples so far, as each arrives. */
  onSamples?: (samples: readonly ClockSample[]) => void;
}

/** The time on the Handy's server, which is the clock that the device plays by. */
export class ServerClock {
  readonly #readServerTime: () => Promise<number>;
  readonly #options: Required<ServerClockOptions>;
  #offset = NaN;
  #uncertainty = 0;
  #run?: Promise<void>;

  constructor(readServerTime: () => Promise<number>, options: ServerClockOptions = {}) {
    this.#readServerTime = readServerTime;
    this.#options = {
      now: options.now ?? (() => performance.timeOrigin + performance.now()),
      onSamples: options.onSamples ?? (() => {}),
    };
  }

  /** The server's time at this instant, in whole ms. Call `measure` first. */
  now(): number {
    return Math.round(this.#options.now() + this.#offset);
  }

  /** A time this long before `now()` is sure to have passed. Firmware 4 refuses one that has not. */
  get backdateMs(): number {
    return Math.ceil(this.#uncertainty) + MARGIN_MS;
  }

  /** Takes 30 samples, one after another. Until they are in, the previous offset stays in use. */
  measure(): Promise<void> {
    return this.#run ??= this.#sample().finally(() => this.#run = undefined);
  }

  async #sample(): Promise<void> {
    const { now, onSamples } = this.#options;
    const samples: ClockSample[] = [];
    let failure: DeviceError | undefined;
    let failuresInARow = 0;
    for (let i = 0; i < SAMPLE_COUNT && failuresInARow < MAX_FAILURES_IN_A_ROW; i++) {
      try {
        const sentAt = now();
        const serverTime = await this.#readServerTime();
        samples.push({ sentAt, serverTime, receivedAt: now() });
        failuresInARow = 0;
        onSamples([...samples]);
      } catch (error) {
        if (!(error instanceof DeviceError)) throw error;
        failure = error;
        failuresInARow++;
      }
    }
    if (samples.length < MIN_SAMPLES) throw failure;
    const estimate = estimateClockOffset(samples);
    this.#offset = estimate.offset;
    this.#uncertainty = estimate.uncertainty;
  }
}
