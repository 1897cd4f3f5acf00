import {
  type ClockEstimate,
  type ClockSample,
  estimateClockOffset,
} from "../../playback/clock/clock_offset.ts";
import type { PlayerStatus, RelayMessage } from "../../playback/clock/player_status.ts";
import { Alarm, type Timers } from "../../playback/timers/timers.ts";

/** A message is believed for this long after it was sent, however late it arrives. */
const FRESH_MS = 1000;
/** A connection that has brought nothing fresh for this long is made anew. */
const PATIENCE_MS = 4000;
const RETRY_MS = 1000;
const PROBES = { atFirst: 5, everyMs: 15_000, kept: 8 };
/** A message cannot come from the future. One that seems to shows that this computer has slept. */
const FUTURE_MS = 50;

export interface RelayOptions {
  /** Sends a request to the server, as `fetch` does in a page. */
  fetch(path: string, init: RequestInit): Promise<Response>;
  timers: Timers;
  /** The players' clocks were read at `at` by this computer's clock, give or take `uncertaintyMs`. */
  onStatus(players: PlayerStatus[], at: number, uncertaintyMs: number): void;
  /** The last status no longer holds. `refused` is final: the pass or the sign-in has ended. */
  onLost(reason: "unreachable" | "refused"): void;
}

class Refused extends Error {}

/** Hears the external players' clocks from the server, and takes the delay on the way out of them. */
export class Relay {
  readonly #options: RelayOptions;
  readonly #retry: Alarm;
  readonly #expiry: Alarm;
  readonly #watchdog: Alarm;
  readonly #nextProbe: Alarm;
  #connection?: AbortController;
  #samples: ClockSample[] = [];
  #serverClock: ClockEstimate = { offset: 0, uncertainty: 0 };
  #isClosed = false;

  constructor(options: RelayOptions) {
    this.#options = options;
    this.#retry = new Alarm(options.timers);
    this.#expiry = new Alarm(options.timers);
    this.#watchdog = new Alarm(options.timers);
    this.#nextProbe = new Alarm(options.timers);
    this.#connect();
  }

  close(): void {
    this.#isClosed = true;
    this.#disconnect();
  }

  #disconnect(): void {
    this.#connection?.abort();
    for (const alarm of [this.#retry, this.#expiry, this.#watchdog, this.#nextProbe]) alarm.clear();
  }

  async #connect(): Promise<void> {
    this.#connection = new AbortController();
    const error = await this.#listen(this.#connection.signal).catch((thrown) => thrown);
    this.#disconnect();
    if (this.#isClosed) return;
    if (error instanceof Refused) return this.#options.onLost("refused");
    this.#retry.set(RETRY_MS, () => this.#connect());
    this.#options.onLost("unreachable");
  }

  async #listen(signal: AbortSignal): Promise<void> {
    // The server may have been started again, and its clock with it.
    this.#samples = [];
    for (let i = 0; i < PROBES.atFirst; i++) {
      this.#bePatient();
      await this.#probe(signal);
    }
    const response = await this.#get("/api/players/events", signal);
    for await (const data of readEvents(response.body!)) {
      signal.throwIfAborted();
      this.#take(JSON.parse(data));
    }
  }

  #take({ at: serverTime, players }: RelayMessage): void {
    const { timers, onStatus, onLost } = this.#options;
    const { offset, uncertainty } = this.#serverClock;
    const at = serverTime - offset;
    const ageMs = timers.now() - at;
    if (ageMs < -uncertainty - FUTURE_MS) throw new RangeError("The two clocks have parted.");
    if (ageMs >= FRESH_MS) return;
    this.#bePatient();
    this.#expiry.set(FRESH_MS - ageMs, () => onLost("unreachable"));
    onStatus(players, at, uncertainty);
  }

  #bePatient(): void {
    this.#watchdog.set(PATIENCE_MS, () => this.#connection?.abort());
  }

  /** Asks for the server's time, and does so again later, since two clocks drift apart. */
  async #probe(signal: AbortSignal): Promise<void> {
    const { timers } = this.#options;
    this.#nextProbe.set(PROBES.everyMs, () => {
      this.#probe(signal).catch(() => {/* The earlier samples serve until the next one. */});
    });
    const sentAt = timers.now();
    const response = await this.#get("/api/players/time", signal);
    const receivedAt = timers.now();
    const { at: serverTime } = await response.json();
    signal.throwIfAborted();
    this.#samples = [...this.#samples, { sentAt, serverTime, receivedAt }].slice(-PROBES.kept);
    this.#serverClock = estimateClockOffset(this.#samples);
  }

  async #get(path: string, signal: AbortSignal): Promise<Response> {
    const { fetch } = this.#options;
    const response = await fetch(path, { signal, cache: "no-store" });
    signal.throwIfAborted();
    if (response.status === 401 || response.status === 403) throw new Refused();
    if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
    return response;
  }
}

/** The data of each server-sent event. `EventSource` would hide why a connection was refused. */
async function* readEvents(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  // Safari cannot iterate over a stream.
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  while (true) {
    const { done, value } = await reader.read();
    if (done) return;
    const events = (unfinished + value).split("\n\n");
    unfinished = events.pop()!;
    yield* events.map((event) => event.replace(/^data: /, ""));
  }
}
