import type { Page } from "playwright-core";
import { Alarm, systemTimers, type Timers } from "../../lib/playback/timers/timers.ts";
import { Ramp } from "./ramp.ts";

/** Ten bits a byte at 115,200 baud. */
const BYTE_MS = 10 / 115.2;
const FADE_AFTER_MS = 2000;

/** A serial port with an OSR2 behind it, which parses T-Code 0.3 into positions. */
export class TCodeSimulator {
  readonly axes: Record<string, Ramp>;
  readonly lines: string[] = [];
  /** Commands that are not T-Code, or are for an axis that it lacks. */
  readonly faults: string[] = [];
  readable: ReadableStream<Uint8Array> | null = null;
  writable: WritableStream<Uint8Array> | null = null;
  /** Writes never finish, as when the device stops reading. */
  stuck = false;
  #out?: ReadableStreamDefaultController<Uint8Array>;
  #deafUntil = 0;
  /** Lines that are written, and have not crossed the cable yet. */
  #inTransit: string[] = [];
  #cableFreeAt = 0;
  readonly #commandedAt: Record<string, number> = {};
  readonly #fades: Record<string, Alarm> = {};
  readonly #boot: Alarm;

  /** Opening the port restarts the board, which hears nothing for `bootMs`. With 0 it runs on. */
  constructor(readonly bootMs = 400, readonly timers: Timers = systemTimers) {
    // Axes other than V start in the middle. The stroke was left elsewhere, which a player cannot know.
    const starts = { L0: 0, R0: 50, R1: 50, R2: 50, V0: 0, V1: 0, A0: 50, A1: 50, A2: 50 };
    this.axes = Object.fromEntries(
      Object.entries(starts).map(([id, position]) => [id, new Ramp(position, timers.now)]),
    );
    this.#boot = new Alarm(timers);
  }

  open({ baudRate }: { baudRate: number }): Promise<void> {
    if (this.readable || baudRate !== 115_200) return Promise.reject(new Error("Failed to open."));
    this.#deafUntil = this.timers.now() + this.bootMs;
    if (this.bootMs) this.#boot.set(this.bootMs, () => this.#say("Ready!"));
    this.#offerReadable();
    let rest = "";
    this.writable = new WritableStream({
      write: (bytes) => {
        if (!this.readable) throw new Error("The device has been lost.");
        if (this.stuck) return new Promise(() => {});
        const lines = (rest + new TextDecoder().decode(bytes)).split("\n");
        rest = lines.pop();
        for (const line of lines) this.#transmit(line);
      },
      close: () =>
        new Promise((drained) =>
          this.timers.after(this.#cableFreeAt - this.timers.now() + 2, drained)
        ),
    });
    return Promise.resolve();
  }

  /** As in Web Serial, what has not been transmitted yet is thrown away. */
  close(): Promise<void> {
    if (this.readable?.locked || this.writable?.locked) {
      return Promise.reject(new Error("The port is in use."));
    }
    this.#boot.clear();
    this.#inTransit = [];
    this.readable = this.writable = null;
    return Promise.resolve();
  }

  /** A framing, parity, break or overrun error: one `readable` ends, and the port offers another. */
  garble(): void {
    this.#out.error(new DOMException("A framing error.", "FramingError"));
    this.#offerReadable();
  }

  unplug(): void {
    this.#out?.error(new Error("The device has been lost."));
    this.#out = undefined;
    this.readable = null;
  }

  /** Becomes the port that Web Serial offers on `page`, with a WebSocket for its cable. */
  async plugInto(page: Page): Promise<AsyncDisposable> {
    const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
      const { socket, response } = Deno.upgradeWebSocket(request);
      socket.binaryType = "arraybuffer";
      this.open({ baudRate: 115_200 });
      const writer = this.writable.getWriter();
      socket.onmessage = ({ data }) => writer.write(new Uint8Array(data)).catch(() => {});
      socket.onclose = () => this.readable = this.writable = null;
      this.readable.pipeTo(
        new WritableStream({ write: (bytes) => socket.send(bytes) }),
      ).catch(() => socket.close());
      return response;
    });
    const offerPort = (url) => {
      let socket;
      const port = {
        async open() {
          socket = Object.assign(new WebSocket(url), { binaryType: "arraybuffer" });
          port.readable = new ReadableStream({
            start(controller) {
              socket.onmessage = ({ data }) => controller.enqueue(new Uint8Array(data));
              socket.onclose = () => {
                port.readable = null;
                controller.error(new Error("The device has been lost."));
              };
            },
          });
          port.writable = new WritableStream({
            write(bytes) {
              if (socket.readyState !== WebSocket.OPEN) {
                throw new Error("The device has been lost.");
              }
              socket.send(bytes);
            },
          });
          await new Promise((done) => socket.onopen = done);
        },
        close: () => Promise.resolve(socket.close()),
      };
      Object.defineProperty(navigator, "serial", {
        value: {
          requestPort: () => Promise.resolve(port),
          getPorts: () => Promise.resolve([port]),
        },
      });
    };
    const url = `ws://127.0.0.1:${server.addr.port}`;
    await page.evaluate(offerPort, url);
    await page.addInitScript(offerPort, url);
    return { [Symbol.asyncDispose]: () => (this.unplug(), server.shutdown()) };
  }

  #offerReadable(): void {
    this.readable = new ReadableStream({
      start: (controller) => void (this.#out = controller),
      cancel: () => this.#out = undefined,
    });
  }

  #transmit(line: string): void {
    const now = this.timers.now();
    const queue = this.#inTransit;
    queue.push(line);
    this.#cableFreeAt = Math.max(now, this.#cableFreeAt) + (line.length + 1) * BYTE_MS;
    this.timers.after(this.#cableFreeAt - now, () => {
      const arrived = queue.shift();
      if (queue === this.#inTransit && now >= this.#deafUntil) this.#take(arrived);
    });
  }

  /** A reply arrives in pieces that take no notice of where a line ends. */
  #say(text: string): void {
    for (const piece of `${text}\r\n`.match(/.{1,5}/gs)) {
      this.#out?.enqueue(new TextEncoder().encode(piece));
    }
  }

  #take(line: string): void {
    this.lines.push(line);
    for (const command of line.toUpperCase().split(" ")) {
      const [, id, digits, interval] = /^([LRVA]\d)(\d+)(?:I(\d+))?$/.exec(command) ?? [];
      if (command === "D1") this.#say("TCode v0.3");
      else if (command === "D2") {
        for (const axis of Object.keys(this.axes)) {
          this.#say(`${axis} ${axis === "R0" ? "2000 8000" : "0 9999"} Name`);
        }
      } else if (command === "DSTOP") {
        for (const [axis, ramp] of Object.entries(this.axes)) {
          if (axis.startsWith("V")) ramp.moveTo(0, 0);
          else ramp.hold();
        }
      } else if (this.axes[id]) {
        this.#move(id, 100 * Number(`0.${digits.slice(0, 4)}`), Number(interval ?? 0));
      } else this.faults.push(command);
    }
  }

  /** Without an interval the firmware smooths over 3 to 100 ms, according to the command rate. */
  #move(id: string, to: number, intervalMs: number): void {
    const now = this.timers.now();
    const sinceMs = now - (this.#commandedAt[id] ?? -Infinity);
    this.#commandedAt[id] = now;
    this.axes[id].moveTo(to, intervalMs || Math.max(3, Math.min(100, sinceMs)));
    if (!id.startsWith("V")) return;
    this.#fades[id] ??= new Alarm(this.timers);
    this.#fades[id].set(FADE_AFTER_MS, () => this.axes[id].moveTo(0, 500));
  }
}
