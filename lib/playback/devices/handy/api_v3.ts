import type { Action } from "../../../script/model/types.ts";
import { DeviceError } from "../device.ts";
import { HandyApi, type HandyApiOptions, type Stroke } from "./handy_api.ts";

export const POINTS_PER_REQUEST = 100;
const PLAY_STATES = ["not_initialized", "playing", "stopped", "paused", "starving"] as const;
/** The least that a device is known to have, for one that does not say. */
const SMALLEST_BUFFER = 300;

/** What every call of the streaming protocol (HSP) answers. */
export interface StreamState {
  playState: typeof PLAY_STATES[number];
  maxPoints: number;
  /** It changes when any app sets the stream up again. */
  streamId: number;
  /** The time of the newest point in the buffer. */
  lastPointTime: number;
}

/** Points to append. `tailIndex` counts all points of the stream, these included. */
export interface PointBatch {
  points: readonly Action[];
  tailIndex: number;
}

/** The Handy's cloud API, version 3, for firmware 4. */
export class HandyApiV3 extends HandyApi {
  protected readonly clockSyncPath = "/hstp/clocksync?s=true&timeout=20000";

  constructor(options: HandyApiOptions) {
    if (!/^[!-~]+$/.test(options.appId ?? "")) {
      throw new DeviceError("refused", "An application ID has no spaces or accented letters.");
    }
    super(options, options.apiV3Url, {
      headers: { "X-Api-Key": options.appId! },
      resetUnitMs: 1000,
    });
  }

  async firmware(): Promise<string> {
    return (await this.call<{ fw_version: string }>("/info")).fw_version;
  }

  /** Empties the buffer, and begins a new stream. */
  async setup(streamId: number): Promise<StreamState> {
    return stateOf(await this.put("/hsp/setup", { stream_id: streamId }));
  }

  async add(batch: PointBatch): Promise<StreamState> {
    return stateOf(await this.put("/hsp/add", addBody(batch, false)));
  }

  /** Replaces the buffer with `batch`, and plays as though it had been at `timeMs` at `serverTime`. */
  async play(
    timeMs: number,
    serverTime: number,
    rate: number,
    batch: PointBatch,
  ): Promise<StreamState> {
    return stateOf(
      await this.put("/hsp/play", {
        start_time: Math.round(timeMs),
        server_time: serverTime,
        playback_rate: rate,
        // The video does not wait for a device that has run out of points, so its clock must not.
        pause_on_starving: false,
        loop: false,
        add: addBody(batch, true),
      }),
    );
  }

  /** Moves the device's clock by the share `filter` of its error, without a restart. */
  syncTime(timeMs: number, serverTime: number, filter: number): Promise<void> {
    return this.put("/hsp/synctime", {
      current_time: Math.round(timeMs),
      server_time: serverTime,
      filter,
    });
  }

  stop(): Promise<void> {
    return this.put("/hsp/stop", {}, { keepalive: true });
  }

  async state(): Promise<StreamState> {
    return stateOf(await this.call("/hsp/state"));
  }

  async stroke(): Promise<Stroke> {
    const { min, max } = await this.call<Stroke>("/slider/stroke");
    return { min: 100 * min, max: 100 * max };
  }

  setStroke({ min, max }: Stroke): Promise<void> {
    return this.put("/slider/stroke", { min: min / 100, max: max / 100 }, { keepalive: true });
  }

  startOscillating(): Promise<void> {
    return this.put("/hamp/start", {});
  }

  setOscillationSpeed(speed: number): Promise<void> {
    return this.put("/hamp/velocity", { velocity: speed / 100 });
  }
}

function addBody({ points, tailIndex }: PointBatch, flush: boolean): object {
  return {
    points: points.map(({ at, pos }) => ({ t: at, x: pos })),
    tail_point_stream_index: tailIndex,
    flush,
  };
}

/** `play_state` is a number in the specification, and text in the vendor's example. */
function stateOf(reply: Record<string, unknown>): StreamState {
  const stated = String(reply.play_state).toLowerCase();
  return {
    playState: PLAY_STATES[Number(stated)] ?? PLAY_STATES.find((name) => stated.endsWith(name)) ??
      "not_initialized",
    maxPoints: Number(reply.max_points) || SMALLEST_BUFFER,
    streamId: Number(reply.stream_id),
    lastPointTime: Number(reply.last_point_time),
  };
}
