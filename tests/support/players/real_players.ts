// Debian's mpv and VLC, with controls that share no code with the product's.
import { get } from "node:http";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import { until } from "../app.ts";
import { freePort } from "../server_process.ts";

const NOBODY = 65534;

export function isInstalled(program: string): boolean {
  const folders = Deno.env.get("PATH")?.split(":") ?? [];
  return folders.some((folder) => {
    try {
      return Deno.statSync(`${folder}/${program}`).isFile;
    } catch {
      return false;
    }
  });
}

/** A player's process, in a folder of its own that any user may write to. */
class PlayerProcess {
  folder = Deno.makeTempDirSync({ prefix: "scriptdeck-player-" });
  #child;

  spawn(program, args, options = {}) {
    Deno.chmodSync(this.folder, 0o777);
    const quiet = { stdin: "null", stdout: "null", stderr: "null", env: { HOME: this.folder } };
    this.#child = new Deno.Command(program, { args, ...quiet, ...options }).spawn();
  }

  /** A process that is suspended keeps its connections open, and answers nothing. */
  set isSilent(isSilent) {
    this.#child.kill(isSilent ? "SIGSTOP" : "SIGCONT");
  }

  async stop() {
    this.#child?.kill("SIGKILL");
    await this.#child?.status;
    this.#child = undefined;
  }

  async [Symbol.asyncDispose]() {
    await this.stop();
    Deno.removeSync(this.folder, { recursive: true });
  }
}

export class RealMpv extends PlayerProcess {
  path = `${this.folder}/mpv.sock`;
  setting = `mpv://${this.path}`;
  /** Hears each of mpv's events. */
  onEvent = (_event) => {};
  #socket;
  #replies = [];

  async start() {
    const outputs = ["--vo=null", "--ao=null", "--no-terminal"];
    const options = ["--no-config", "--idle=yes", "--cache=no", `--input-ipc-server=${this.path}`];
    this.spawn("mpv", [...options, ...outputs]);
    await until("mpv listens", () =>
      new Promise((done) => {
        this.#socket = connect(this.path, () => done(true)).on("error", () => done(false));
      }));
    createInterface(this.#socket).on("error", () => {}).on("line", (line) => {
      const message = JSON.parse(line);
      if (message.event) this.onEvent(message);
      else this.#replies.shift()(message.data);
    });
    return this;
  }

  send(...command) {
    this.#socket.write(`${JSON.stringify({ command })}\n`);
    return new Promise((done) => this.#replies.push(done));
  }

  controls = {
    open: async (location) => {
      await this.send("loadfile", location);
      await this.controls.play();
    },
    play: () => this.send("set_property", "pause", false),
    pause: () => this.send("set_property", "pause", true),
    seek: (timeMs) => this.send("seek", timeMs / 1000, "absolute+exact"),
    setRate: (rate) => this.send("set_property", "speed", rate),
    timeMs: async () => 1000 * await this.send("get_property", "time-pos"),
    isPaused: () => this.send("get_property", "pause"),
  };
}

export class RealVlc extends PlayerProcess {
  port = freePort();
  password = "open,sesame";
  setting = `vlc://:${this.password}@127.0.0.1:${this.port}`;

  async start(videoOutput = ["--vout", "dummy"]) {
    const web = ["--http-host=127.0.0.1", `--http-port=${this.port}`];
    const options = ["--ignore-config", "--no-osd", "--no-metadata-network-access", "-I", "dummy"];
    const args = [...options, "--aout", "adummy", ...videoOutput, "--extraintf", "http", ...web];
    // VLC refuses to run as root.
    const user = Deno.uid() === 0 ? { uid: NOBODY, gid: NOBODY } : {};
    this.spawn("vlc", [...args, `--http-password=${this.password}`], user);
    await until("VLC listens", () => this.status().catch(() => false));
    return this;
  }

  async status(command = "") {
    const url = `http://127.0.0.1:${this.port}/requests/status.json?command=${command}`;
    const response = await new Promise((resolve, reject) =>
      get(url, { auth: `:${this.password}`, agent: false }, resolve).on("error", reject)
    );
    return JSON.parse(await text(response));
  }

  controls = {
    open: async (location) => {
      const uri = location.startsWith("/") ? pathToFileURL(location).href : location;
      // At the end it would go on to the next item.
      await this.status("pl_empty");
      await this.status(`in_play&input=${encodeURIComponent(uri)}`);
    },
    play: () => this.status("pl_forceresume"),
    pause: () => this.status("pl_forcepause"),
    seek: (timeMs) => this.status(`seek&val=${Math.round(timeMs / 1000)}`),
    setRate: (rate) => this.status(`rate&val=${rate}`),
    /** Only good to half a second, and for a video whose length is whole seconds. */
    timeMs: async () => {
      const { position, length } = await this.status();
      return 1000 * position * length;
    },
    isPaused: async () => (await this.status()).state === "paused",
  };
}
