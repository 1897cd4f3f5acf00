import type { Socket } from "node:net";
import { isAbsolute, join } from "node:path";
import * as v from "valibot";
import type { PlayerState, ReportTiming } from "../../../playback/clock/steady_clock.ts";
import { MAX_MESSAGE_BYTES, type PlayerKind, type PlayerReport } from "../player.ts";
import { lenient, RATE, readMessage, SECONDS } from "../read_message.ts";
import { openSocket, write } from "../socket.ts";

/** The position comes once a frame, some a little early. */
const TIMING: ReportTiming = {
  silenceMs: 1000,
  stallMs: 1200,
  spreadMs: 10,
  error: "scattered",
  startsStale: true,
};

/** A paused mpv sends nothing by itself, and so would look like one that hangs. */
const PING_MS = 250;

const PROPERTIES = v.object({
  "working-directory": lenient(v.string()),
  "path": lenient(v.string()),
  "duration": lenient(SECONDS),
  "speed": lenient(RATE),
  "pause": lenient(v.boolean()),
  "eof-reached": lenient(v.boolean()),
  "core-idle": lenient(v.boolean()),
  "time-pos": lenient(SECONDS),
});
type Properties = v.InferOutput<typeof PROPERTIES>;

/** An event, or the reply to a command. A property that is unavailable has no `data`. */
const MESSAGE = v.union([
  v.object({ event: v.string(), name: v.optional(v.string()), data: v.optional(v.unknown()) }),
  v.object({ error: v.string() }),
]);

/** mpv's JSON IPC: one JSON object to a line, on a socket file or a named pipe. */
export const mpv: PlayerKind = {
  label: "mpv",
  setUp: "Start mpv with --input-ipc-server set to that path, or put the option in mpv.conf.",
  async connect({ endpoint, signal }) {
    const socket = await openSocket(endpoint, signal);
    const send = (...command: unknown[]): Promise<void> =>
      write(socket, `${JSON.stringify({ command })}\n`);
    for (const name of Object.keys(PROPERTIES.entries)) await send("observe_property", 1, name);
    signal.throwIfAborted();
    const ping = setInterval(() => send("get_version").catch(() => socket.destroy()), PING_MS);
    signal.addEventListener("abort", () => clearInterval(ping));
    return {
      reports: readReports(socket),
      play: () => send("set_property", "pause", false),
      pause: () => send("set_property", "pause", true),
      seek: (timeMs) => send("seek", timeMs / 1000, "absolute+exact"),
      async open(location) {
        await send("loadfile", location);
        await send("set_property", "pause", false);
      },
    };
  },
};

async function* readReports(socket: Socket): AsyncGenerator<PlayerReport> {
  let properties = v.parse(PROPERTIES, {});
  // From a seek or a change of file until playback restarts, the position is only a target.
  let isRestarting = false;
  for await (const line of readLines(socket)) {
    const message = readMessage(MESSAGE, line);
    if (!message) continue;
    if ("event" in message) {
      const { event, name = "", data } = message;
      if (event === "property-change") {
        properties = v.parse(PROPERTIES, { ...properties, [name]: data });
      } else if (["seek", "start-file", "end-file"].includes(event)) isRestarting = true;
      else if (event === "playback-restart") isRestarting = false;
    }
    yield {
      state: stateOf(properties, isRestarting),
      timeMs: 1000 * (properties["time-pos"] ?? 0),
      rate: properties.speed ?? 1,
      durationMs: 1000 * (properties.duration ?? 0),
      location: locationOf(properties),
      at: performance.now(),
      timing: TIMING,
    };
  }
}

/** `pause` alone would miss seeks and buffering, which `core-idle` covers. */
function stateOf(properties: Properties, isRestarting: boolean): PlayerState {
  if (!properties.path) return "idle";
  if (properties["eof-reached"]) return "ended";
  if (properties.pause) return "paused";
  const isKnown = properties["time-pos"] !== undefined && properties.speed !== undefined;
  return isKnown && properties["core-idle"] === false && !isRestarting ? "playing" : "waiting";
}

/** mpv gives a path as it was typed. */
function locationOf({ path = "", "working-directory": folder }: Properties): string {
  return !path || !folder || isAbsolute(path) || path.includes("://") ? path : join(folder, path);
}

/** A line that is over the size limit is left out. */
async function* readLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let unfinished = "";
  for await (const chunk of chunks) {
    const lines = (unfinished + decoder.decode(chunk, { stream: true })).split("\n");
    unfinished = lines.pop()!.slice(0, MAX_MESSAGE_BYTES + 1);
    yield* lines.filter((line) => line.length <= MAX_MESSAGE_BYTES);
  }
}
