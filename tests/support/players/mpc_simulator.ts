import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../../lib/script/model/seeded_random.ts";
import { SimulatedPlayback } from "./simulated_playback.ts";

/**
 * The web interface of MPC-HC, on a German computer: the rate has a decimal comma. Its position is
 * up to 40 ms old, and its answers come late and in two parts.
 */
export class MpcSimulator {
  playback = new SimulatedPlayback();
  controls = this.playback.controls;
  port = 0;
  isSilent = false;
  #random = seededRandom(3);
  #server!: Server;

  get setting() {
    return `mpc://127.0.0.1:${this.port}`;
  }

  async start() {
    this.#server = createServer((request, response) => this.#answer(request, response))
      .listen(this.port, "127.0.0.1");
    await once(this.#server, "listening");
    this.port = (this.#server.address() as AddressInfo).port;
    return this;
  }

  async stop() {
    this.#server.closeAllConnections();
    await new Promise((done) => this.#server.close(done));
    this.playback.change({ location: "" });
  }

  [Symbol.asyncDispose] = () => this.stop();

  async #answer(request: IncomingMessage, response: ServerResponse) {
    while (this.isSilent && !request.socket.destroyed) await sleep(20);
    const { pathname, searchParams } = new URL(request.url!, "http://mpc");
    if (pathname !== "/variables.html") {
      this.#obey(Object.fromEntries(searchParams));
      return response.writeHead(302, { Location: "/index.html" }).end();
    }
    const page = this.#variables();
    await sleep(10 * this.#random());
    response.write(page.slice(0, 100));
    response.end(page.slice(100));
  }

  #obey({ wm_command: command, position, path }: Record<string, string>) {
    const { controls } = this.playback;
    if (path) controls.open(path);
    if (command === "887") controls.play();
    if (command === "888") controls.pause();
    if (command === "-1" && /^\d\d:\d\d:\d\d$/.test(position)) {
      controls.seek(1000 * position.split(":").reduce((sum, part) => 60 * sum + Number(part), 0));
    }
  }

  #variables() {
    const { playback } = this;
    const lastTick = 40 * Math.floor(performance.now() / 40);
    const values = {
      filepath: playback.location.replaceAll("&", "&amp;"),
      state: !playback.location ? -1 : playback.hasEnded ? 0 : playback.isPaused ? 1 : 2,
      position: Math.max(0, Math.round(playback.timeMs(lastTick))),
      duration: playback.durationMs,
      playbackrate: String(playback.rate).replace(".", ","),
    };
    const lines = Object.entries(values).map(([id, value]) => `<p id="${id}">${value}</p>`);
    return `<!DOCTYPE html>\n<html><body class="page-variables">\n${
      lines.join("\n")
    }</body></html>`;
  }
}
