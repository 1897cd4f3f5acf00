import { Buffer } from "node:buffer";
import * as v from "valibot";
import type { PlayerState, ReportTiming } from "../../../playback/clock/steady_clock.ts";
import {
  type ConnectOptions,
  MAX_MESSAGE_BYTES,
  type PlayerConnection,
  PlayerError,
  type PlayerKind,
  type PlayerReport,
} from "../player.ts";
import { lenient, RATE, readMessage, SECONDS } from "../read_message.ts";
import { openSocket, write } from "../socket.ts";

/** DeoVR reports once a second, over Wi-Fi. */
const TIMING: ReportTiming = {
  silenceMs: 2500,
  stallMs: 400,
  spreadMs: 30,
  error: "late",
  startsStale: false,
};

/** Even the quickest report takes about this long to leave the headset and cross the Wi-Fi. */
const LEAST_DELAY_MS = 3;
const PORT = 23554;
/** DeoVR hangs up after three seconds without a frame. */
const KEEP_ALIVE_MS = 1000;
const PREFIX_BYTES = 4;
const PLAYER_STATE = { playing: 0, paused: 1, finished: 2 };

const STATUS = v.object({
  path: lenient(v.string()),
  /** HereSphere's address of the media, where `path` may be only a title. */
  resource: lenient(v.string()),
  duration: lenient(SECONDS),
  currentTime: lenient(SECONDS),
  playbackSpeed: lenient(RATE),
  playerState: lenient(v.number()),
});
type Status = v.InferOutput<typeof STATUS>;

export const deoVr: PlayerKind = {
  label: "DeoVR",
  defaultPort: PORT,
  isHeadset: true,
  setUp:
    'Turn on "Enable remote control" in DeoVR\'s settings, and open a video: it listens only then.',
  connect,
};

export const hereSphere: PlayerKind = {
  label: "HereSphere",
  defaultPort: PORT,
  isHeadset: true,
  setUp:
    "Turn on \"Timestamp Server\" in HereSphere's settings, and check that the IP address beside it is the headset's current one.",
  connect,
};

/** Both speak the same protocol over TCP: JSON objects, each with its length in front. */
async function connect({ endpoint, signal }: ConnectOptions): Promise<PlayerConnection> {
  const socket = await openSocket(endpoint, signal);
  const send = (command?: Partial<Status>): Promise<void> =>
    write(socket, frameOf(command ? JSON.stringify(command) : ""));
  const keepAlive = setInterval(() => send().catch(() => socket.destroy()), KEEP_ALIVE_MS);
  signal.addEventListener("abort", () => clearInterval(keepAlive));
  return {
    reports: readReports(socket),
    play: () => send({ playerState: PLAYER_STATE.playing }),
    pause: () => send({ playerState: PLAYER_STATE.paused }),
    seek: (timeMs) => send({ currentTime: timeMs / 1000 }),
    open: (path) => send({ path }),
  };
}

async function* readReports(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<PlayerReport> {
  const nothingOpen = { state: "idle", timeMs: 0, rate: 1, durationMs: 0, location: "" } as const;
  let last: Omit<PlayerReport, "at" | "timing"> = nothingOpen;
  for await (const frame of readFrames(chunks)) {
    const status = readMessage(STATUS, frame);
    if (frame && !status) continue;
    const location = status ? locationOf(status) ?? last.location : "";
    // A field that is left out keeps its value, but not from one video to the next.
    if (location !== last.location) last = nothingOpen;
    if (status && location) {
      const { currentTime, duration, playbackSpeed } = status;
      last = {
        state: stateOf(status, last.state),
        timeMs: currentTime === undefined ? last.timeMs : 1000 * currentTime,
        rate: playbackSpeed ?? last.rate,
        durationMs: duration === undefined ? last.durationMs : 1000 * duration,
        location,
      };
    }
    yield { ...last, at: performance.now() - LEAST_DELAY_MS, timing: TIMING };
  }
}

function locationOf({ resource, path }: Status): string | undefined {
  return resource?.trim() || path?.trim();
}

function stateOf({ playerState, currentTime }: Status, before: PlayerState): PlayerState {
  if (playerState === undefined) return before === "idle" ? "waiting" : before;
  if (playerState === PLAYER_STATE.finished) return "ended";
  if (playerState !== PLAYER_STATE.playing) return "paused";
  return currentTime === undefined ? "waiting" : "playing";
}

function frameOf(text: string): Uint8Array {
  const prefix = Buffer.alloc(PREFIX_BYTES);
  prefix.writeUInt32LE(Buffer.byteLength(text));
  return Buffer.concat([prefix, Buffer.from(text)]);
}

/** After a length that cannot be right, the next frame cannot be found, so this gives up. */
async function* readFrames(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let buffered = Buffer.alloc(0);
  for await (const chunk of chunks) {
    buffered = Buffer.concat([buffered, chunk]);
    while (buffered.length >= PREFIX_BYTES) {
      const length = buffered.readUInt32LE();
      if (length > MAX_MESSAGE_BYTES) {
        throw new PlayerError("read", "It sent a message of over 64 KiB, which no headset does.");
      }
      const end = PREFIX_BYTES + length;
      if (buffered.length < end) break;
      yield buffered.toString("utf8", PREFIX_BYTES, end);
      buffered = buffered.subarray(end);
    }
  }
}
