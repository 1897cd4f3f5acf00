import type { Page } from "playwright-core";
import { Ramp } from "./ramp.ts";

/** A serial port with an OSR2 behind it, which parses T-Code 0.3 into positions. */
export class TCodeSimulator {
  /** It was left somewhere other than the middle, which a player cannot know. */
  readonly axes = {
    L0: new Ramp(0),
    R0: new Ramp(50),
    R1: new Ramp(50),
    R2: new Ramp(50),
    V0: new Ramp(0),
    A2: new Ramp(0),
  };
  readonly lines: string[] = [];
  /** Commands that are not T-Code, or are for an axis that it lacks. */
  readonly faults: string[] = [];
  readable: ReadableStream<Uint8Array> | null = null;
  writable: WritableStream<Uint8Array> | null = null;
  /** Writes never finish, as when the device stops reading. */
  stuck = false;
  #out?: ReadableStreamDefaultController<Uint8Array>;
  #deafUntil = 0;

  /** Opening the port restarts the board, which hears nothing for `bootMs`. */
  constructor(readonly bootMs = 400) {}

  open({ baudRate }: { baudRate: number }): Promise<void> {
    if (this.readable || baudRate !== 115_200) return Promise.reject(new Error("Failed to open."));
    this.#deafUntil = performance.now() + this.bootMs;
    this.readable = new ReadableStream({ start: (controller) => void (this.#out = controller) });
    let rest = "";
    this.writable = new WritableStream({
      write: (bytes) => {
        if (!this.#out) throw new Error("The device has been lost.");
        if (this.stuck) return new Promise(() => {});
        const lines = (rest + new TextDecoder().decode(bytes)).split("\n");
        rest = lines.pop();
        if (performance.now() >= this.#deafUntil) lines.forEach((line) => this.#take(line));
      },
    });
    return Promise.resolve();
  }

  close(): Promise<void> {
    if (this.readable?.locked || this.writable?.locked) {
      return Promise.reject(new Error("The port is in use."));
    }
    this.readable = this.writable = null;
    return Promise.resolve();
  }

  unplug(): void {
    this.#out?.error(new Error("The device has been lost."));
    this.#out = undefined;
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
      this.readable.pipeTo(new WritableStream({ write: (bytes) => socket.send(bytes) })).catch(() =>
        socket.close()
      );
      return response;
    });
    await page.evaluate((url) => {
      let socket;
      const port = {
        async open() {
          socket = Object.assign(new WebSocket(url), { binaryType: "arraybuffer" });
          port.readable = new ReadableStream({
            start(controller) {
              socket.onmessage = ({ data }) => controller.enqueue(new Uint8Array(data));
              socket.onclose = () => controller.error(new Error("The device has been lost."));
            },
          });
          port.writable = new WritableStream({ write: (bytes) => socket.send(bytes) });
          await new Promise((done) => socket.onopen = done);
        },
        close: () => Promise.resolve(socket.close()),
      };
      Object.defineProperty(navigator, "serial", {
        value: { requestPort: () => Promise.resolve(port) },
      });
    }, `ws://127.0.0.1:${server.addr.port}`);
    return { [Symbol.asyncDispose]: () => (this.unplug(), server.shutdown()) };
  }

  #take(line: string): void {
    this.lines.push(line);
    const say = (text: string) => this.#out.enqueue(new TextEncoder().encode(`${text}\r\n`));
    for (const command of line.toUpperCase().split(" ")) {
      const [, id, digits, interval] = /^([LRVA]\d)(\d+)(?:I(\d+))?$/.exec(command) ?? [];
      if (command === "D1") say("TCode v0.3");
      else if (command === "D2") {
        Object.keys(this.axes).forEach((axis) =>
          say(`${axis} ${axis === "R0" ? "2000 8000" : "0 9999"} Name`)
        );
      } else if (command === "DSTOP") {
        Object.values(this.axes).forEach((ramp) => ramp.hold());
        this.axes.V0.moveTo(0, 0);
      } else if (this.axes[id]) {
        this.axes[id].moveTo(100 * Number(`0.${digits}`), Number(interval ?? 0));
      } else this.faults.push(command);
    }
  }
}
