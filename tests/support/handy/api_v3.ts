import { badRequest, type Body, deviceError, type Reply } from "./api_v2.ts";
import { linearAt, type SimulatedHandy } from "./device.ts";

/** The point buffer of firmware 4, after the published model. Times are by the server's clock. */
export class SimulatedStream {
  maxPoints = 4000;
  /** Answers in the other of the two shapes that the specification leaves open. */
  otherShape = false;
  id = 0;
  points: { at: number; pos: number }[] = [];
  /** How often points arrived too late, or pushed out some that were still to be played. */
  starved = 0;
  /** The speed of each move from where the slider was to the first new point, in units a second. */
  leadIns: number[] = [];
  #run?: { timeMs: number; at: number; rate: number };
  #from = { at: 0, pos: 0 };
  #tailIndex = 0;

  constructor(readonly now: () => number) {}

  /** NaN while it is stopped. */
  get timeMs(): number {
    return this.#run ? this.#run.timeMs + (this.now() - this.#run.at) * this.#run.rate : NaN;
  }

  get playing(): boolean {
    return this.timeMs <= (this.points.at(-1)?.at ?? -1);
  }

  get position(): number {
    if (!this.#run) return this.#from.pos;
    return linearAt(
      [this.#from, ...this.points.filter(({ at }) => at > this.#from.at)],
      this.timeMs,
    );
  }

  stop(): void {
    this.#from = { at: 0, pos: this.position };
    this.#run = undefined;
  }

  answer(call: string, body: Body): Reply {
    if (call === "PUT /hsp/setup") {
      this.stop();
      [this.id, this.points, this.#tailIndex] = [body.stream_id ?? 1, [], 0];
    } else if (call === "PUT /hsp/stop") this.stop();
    else if (call === "PUT /hsp/add" && this.id) {
      const starving = this.#run && !this.playing;
      if (starving) this.#from = { at: this.timeMs, pos: this.position };
      if (!this.#add(body)) return badRequest();
      if (starving) this.starved++, this.#leadIn(body.points[0]);
    } else if (call === "PUT /hsp/play" && this.id) {
      if (![body.start_time, body.server_time].every(Number.isInteger)) return badRequest();
      this.stop();
      if (body.add && !this.#add(body.add)) return badRequest();
      this.#run = { timeMs: body.start_time, at: body.server_time, rate: body.playback_rate ?? 1 };
      this.#from.at = this.timeMs;
      this.#leadIn(body.add?.points[0]);
    } else if (call === "PUT /hsp/synctime" && this.#run) {
      const wantedMs = body.current_time + (this.now() - body.server_time) * this.#run.rate;
      this.#run.timeMs += (body.filter ?? 0.5) * (wantedMs - this.timeMs);
    }
    const playState = !this.id ? 0 : !this.#run ? 2 : this.playing ? 1 : 4;
    const state = {
      play_state: this.otherShape
        ? `HSP_STATE_${["NOT_INITIALIZED", "PLAYING", "STOPPED", "", "STARVING"][playState]}`
        : playState,
      points: this.points.length,
      max_points: this.maxPoints,
      stream_id: this.id,
      last_point_time: this.points.at(-1)?.at ?? 0,
      tail_point_stream_index: this.#tailIndex,
    };
    return this.otherShape ? state : { result: state };
  }

  #add({ points, tail_point_stream_index: tailIndex, flush }: Body): boolean {
    const isPoint = ({ t, x }: Body) =>
      Number.isInteger(t) && t >= 0 && Number.isInteger(x) && x >= 0 && x <= 100;
    if (points.length > 100 || !points.every(isPoint) || !(tailIndex >= 1)) return false;
    const all = [
      ...flush ? [] : this.points,
      ...points.map(({ t, x }: Body) => ({ at: t, pos: x })),
    ];
    if (all.some(({ at }, i) => at <= all[i - 1]?.at)) return false;
    if (all.length > this.maxPoints && all.at(-this.maxPoints)!.at > this.timeMs) this.starved++;
    [this.points, this.#tailIndex] = [all.slice(-this.maxPoints), tailIndex];
    return true;
  }

  #leadIn(first?: { t: number; x: number }): void {
    if (first) {
      this.leadIns.push(
        1000 * this.#run!.rate * Math.abs(first.x - this.#from.pos) /
          Math.max(0.001, first.t - this.#from.at),
      );
    }
  }
}

/** Answers one call of API v3 to a device that is online and has firmware 4. */
export function answerV3(device: SimulatedHandy, call: string, body: Body): Reply {
  const clockError = device.clockError(body?.server_time);
  if (clockError) return deviceError(clockError);
  if (call.includes(" /hsp/")) {
    if (call !== "GET /hsp/state") device.hamp.moving = false;
    return device.stream.answer(call, body);
  }
  const { slide, hamp } = device;
  switch (call) {
    case "GET /hstp/clocksync":
      device.clockIsSet = true;
      return { result: { time: 0, clock_offset: Math.round(device.now()), rtd: 100 } };
    case "PUT /slider/stroke":
      device.slide = { min: 100 * body.min, max: 100 * body.max };
      return { result: body };
    case "GET /slider/stroke":
      return { result: { min: slide.min / 100, max: slide.max / 100 } };
    case "PUT /hamp/start":
      device.stream.stop();
      Object.assign(hamp, { moving: true, velocity: 0 });
      return { result: {} };
    case "PUT /hamp/stop":
      hamp.moving = false;
      return { result: {} };
    case "PUT /hamp/velocity":
      if (!(body.velocity >= 0 && body.velocity <= 1)) return badRequest();
      hamp.velocity = 100 * body.velocity;
      return { result: {} };
    default:
      return new Response("Not found", { status: 404 });
  }
}
