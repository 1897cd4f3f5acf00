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
  readonly #reader: ReadableStreamDefaultReader<Uint8Array>;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;

  constructor(port: SerialPort, timers: Timers) {
    this.#port = port;
    this.#timers = timers;
    this.#reader = port.readable!.getReader();
    this.#writer = port.writable!.getWriter();
    this.ended = this.#read().catch(() => {/* Unplugged. */});
  }

  write(line: string): Promise<void> {
    const written = this.#writer.write(new TextEncoder().encode(`${line}\n`)).catch(() => {
      throw new DeviceError("offline", "The serial port has gone. Check the cable.");
    });
    const late = () =>
      new DeviceError("timeout", "The serial port takes no more data. Check the cable.");
    return withinTime(this.#timers, WRITE_MS, written, late);
  }

  async close(): Promise<void> {
    await this.#reader.cancel().catch(() => {});
    this.#reader.releaseLock();
    this.#writer.releaseLock();
    await this.#port.close().catch(() => {/* It has gone already. */});
  }

  async #read(): Promise<void> {
    let rest = "";
    for (let chunk; (chunk = (await this.#reader.read()).value);) {
      const lines = (rest + new TextDecoder().decode(chunk)).split("\n");
      rest = lines.pop()!.slice(-200);
      for (const line of lines) this.onLine?.(line.trim());
    }
  }
}
