import type { Timers } from "../../timers/timers.ts";
import { DeviceError } from "../device.ts";
import { withinTime } from "../within_time.ts";

/** The part of Web Serial's port that is used. */
export interface SerialPort {
  readonly readable: ReadableStream<Uint8Array> | null;
  readonly writable: WritableStream<Uint8Array> | null;
  open(options: { baudRate: number }): Promise<void>;
  close(): Promise<void>;
}

const WRITE_MS = 2000;

/** Lines of text over an open port. */
export class SerialLine {
  /** Gets each line that the device sends. */
  onLine?: (line: string) => void;
  /** Resolves when the port has gone or was closed. */
  readonly ended: Promise<void>;
  readonly #port: SerialPort;
  readonly #timers: Timers;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  #reader?: ReadableStreamDefaultReader<Uint8Array>;

  constructor(port: SerialPort, timers: Timers) {
    this.#port = port;
    this.#timers = timers;
    this.#writer = port.writable!.getWriter();
    this.ended = this.#read();
  }

  write(line: string): Promise<void> {
    const written = this.#writer.write(new TextEncoder().encode(`${line}\n`)).catch(() => {
      throw new DeviceError("offline", "The serial port has gone. Check the cable.");
    });
    return withinTime(this.#timers, WRITE_MS, written, stuckError);
  }

  async close(): Promise<void> {
    // Closing the port throws away what it has not transmitted yet, which may be a stop.
    await withinTime(this.#timers, WRITE_MS, this.#writer.close(), stuckError).catch(() => {});
    this.#writer.releaseLock();
    await this.#reader?.cancel().catch(() => {});
    await this.ended;
    await this.#port.close().catch(() => {/* It has gone already. */});
  }

  /** Noise on the cable ends one stream, and the port offers another. Without one it has gone. */
  async #read(): Promise<void> {
    let failed: ReadableStream<Uint8Array> | undefined;
    while (this.#port.readable && this.#port.readable !== failed) {
      const stream = this.#port.readable;
      this.#reader = stream.getReader();
      try {
        return await this.#readLines(this.#reader);
      } catch {
        failed = stream;
      } finally {
        this.#reader.releaseLock();
      }
    }
  }

  async #readLines(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    let rest = "";
    while (true) {
      const { done, value } = await reader.read();
      if (done) return;
      const lines = (rest + new TextDecoder().decode(value)).split("\n");
      rest = lines.pop()!.slice(-200);
      for (const line of lines) this.onLine?.(line.trim());
    }
  }
}

function stuckError(): DeviceError {
  return new DeviceError("timeout", "The serial port takes no more data. Check the cable.");
}
