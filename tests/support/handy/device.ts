import { SimulatedStream } from "./api_v3.ts";

/** The state of a simulated Handy, after the published model. Times are by the server's clock. */
export class SimulatedHandy {
  online = true;
  firmware = "3.2.3-a28b8bb";
  /** Firmware 4 plays nothing while its own clock is not set. */
  clockIsSet = true;
  mode = 0;
  /** The loaded script, as the device understood it. */
  points: { at: number; pos: number }[] = [];
  loop = false;
  offsetMs = 0;
  slide = { min: 0, max: 100 };
  hamp = { moving: false, velocity: 0 };
  #run?: { startTime: number; serverTime: number; rate: number };
  #restingAt = 0;
  /** What API v3 plays from. */
  readonly stream = new SimulatedStream(() => this.now());

  constructor(readonly now: () => number) {}

  /** The script time that it is playing now, or undefined when it is not. */
  get timeMs(): number | undefined {
    if (this.stream.id) return this.stream.playing ? this.stream.timeMs : undefined;
    if (!this.#run) return undefined;
    const { startTime, serverTime, rate } = this.#run;
    const time = startTime + (this.now() - serverTime) * rate + this.offsetMs;
    const end = this.points.at(-1)?.at ?? 0;
    return this.loop ? time % end : time <= end ? time : undefined;
  }

  get playing(): boolean {
    return this.timeMs !== undefined;
  }

  /** Where the slider is now, from 0 to 100. */
  get position(): number {
    const { min, max } = this.slide;
    if (this.stream.id) return min + this.stream.position / 100 * (max - min);
    const time = this.timeMs;
    if (time === undefined) return this.#restingAt;
    return min + linearAt(this.points, time) / 100 * (max - min);
  }

  /** The HSSP state of API v2: 2 needs setup, 3 stopped, 4 playing. */
  get scriptState(): number {
    return !this.points.length ? 2 : this.playing ? 4 : 3;
  }

  /** The code with which firmware 4 refuses a command that is timed by `serverTime`. */
  clockError(serverTime?: number): number | undefined {
    if (serverTime === undefined || parseInt(this.firmware) < 4) return undefined;
    if (!this.clockIsSet) return 100008;
    return serverTime > this.now() ? 100009 : undefined;
  }

  setMode(mode: number): void {
    this.stop();
    this.mode = mode;
    this.hamp.moving = false;
    this.points = [];
  }

  /** Like the real device, it skips the first line whatever that holds. */
  loadCsv(csv: string): void {
    this.stop();
    this.points = csv.split(/\r?\n/).slice(1).filter(Boolean).map((row) => {
      const [at, pos] = row.split(",").map(Number);
      return { at, pos };
    });
  }

  play(startTime: number, serverTime: number, rate = 1): void {
    this.#run = { startTime, serverTime, rate };
  }

  stop(): void {
    this.#restingAt = this.position;
    this.#run = undefined;
  }
}

/** Written apart from the library's own interpolation, so that tests do not compare it with itself. */
export function linearAt(points: readonly { at: number; pos: number }[], time: number): number {
  const next = points.findIndex(({ at }) => at > time);
  if (next <= 0) return points.at(next)!.pos;
  const [a, b] = [points[next - 1], points[next]];
  return a.pos + (b.pos - a.pos) * (time - a.at) / (b.at - a.at);
}
