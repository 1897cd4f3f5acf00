import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../../lib/script/model/seeded_random.ts";
import { SimulatedPlayback } from "./simulated_playback.ts";

export function frameOf(text: string) {
  const prefix = Buffer.alloc(4);
  prefix.writeUInt32LE(Buffer.byteLength(text));
  return Buffer.concat([prefix, Buffer.from(text)]);
}

/**
 * The remote control port of DeoVR or HereSphere, with the faults of the real ones: one report a
 * second whatever happens, each delayed by a different time and split in two, a stall that still
 * says "playing" and creeps backwards, and a hang-up after three seconds without a keep-alive.
 */
export class HeadsetSimulator {
  playback = new SimulatedPlayback();
  controls = this.playback.controls;
  port = 0;
  isSilent = false;
  obeysPause = true;
  commands = [];
  #options;
  #random = seededRandom(7);
  #sockets = new Set();
  #server;

  constructor({ kind = "deovr", intervalMs = 1000, delayMs = [5, 40] } = {}) {
    this.#options = { kind, intervalMs, delayMs };
  }

  get setting() {
    return `${this.#options.kind}://127.0.0.1:${this.port}`;
  }

  async start() {
    this.#server = createServer((socket) => this.#serve(socket)).listen(this.port, "127.0.0.1");
    await once(this.#server, "listening");
    this.port = this.#server.address().port;
    return this;
  }

  async stop() {
    for (const socket of this.#sockets) socket.destroy();
    await new Promise((done) => this.#server.close(done));
    this.playback.change({ location: "" });
  }

  [Symbol.asyncDispose] = () => this.stop();

  sendBytes(bytes) {
    for (const socket of this.#sockets) socket.write(bytes);
  }

  #serve(socket) {
    this.#sockets.add(socket.setNoDelay(true));
    const reporting = setInterval(() => this.#report(socket), this.#options.intervalMs);
    let hangUp = setTimeout(() => socket.destroy(), 3000);
    let buffered = Buffer.alloc(0);
    socket.on("error", () => {}).on("close", () => {
      clearInterval(reporting);
      clearTimeout(hangUp);
      this.#sockets.delete(socket);
    }).on("data", (chunk) => {
      clearTimeout(hangUp);
      hangUp = setTimeout(() => socket.destroy(), 3000);
      buffered = Buffer.concat([buffered, chunk]);
      while (buffered.length >= 4 && buffered.length >= 4 + buffered.readUInt32LE()) {
        const end = 4 + buffered.readUInt32LE();
        if (end > 4) this.#obey(JSON.parse(buffered.toString("utf8", 4, end)));
        buffered = buffered.subarray(end);
      }
    });
  }

  #obey(command) {
    this.commands.push(command);
    const { controls } = this.playback;
    if (command.path) controls.open(command.path);
    if ("currentTime" in command) controls.seek(1000 * command.currentTime);
    if (command.playerState === 0) controls.play();
    if (command.playerState === 1 && this.obeysPause) controls.pause();
  }

  async #report(socket) {
    if (this.isSilent) return;
    const frame = frameOf(this.playback.location ? JSON.stringify(this.#status()) : "");
    const cut = 1 + Math.floor(this.#random() * (frame.length - 1));
    const [least, most] = this.#options.delayMs;
    const delay = sleep(least + this.#random() * (most - least));
    socket.write(frame.subarray(0, cut));
    await delay;
    if (!socket.destroyed) socket.write(frame.subarray(cut));
  }

  #status() {
    const { playback } = this;
    if (playback.isStalled) playback.change({ timeMs: playback.timeMs() - 2.4 });
    const names = this.#options.kind === "heresphere"
      ? { path: "A title", resource: playback.location }
      : { path: playback.location };
    return {
      ...names,
      duration: playback.durationMs / 1000,
      currentTime: playback.timeMs() / 1000,
      playbackSpeed: playback.rate,
      playerState: playback.hasEnded ? 2 : Number(playback.isPaused),
    };
  }
}
