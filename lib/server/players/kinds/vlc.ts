import { pathToFileURL } from "node:url";
import * as v from "valibot";
import type { ReportTiming } from "../../../playback/clock/steady_clock.ts";
import { type Answer, fetchText } from "../fetch_text.ts";
import {
  type ConnectOptions,
  type PlayerConnection,
  PlayerError,
  type PlayerKind,
  type PlayerReport,
} from "../player.ts";
import { poll } from "../poll.ts";
import { lenient, RATE, readMessage, SECONDS } from "../read_message.ts";
import { VlcLength } from "./vlc_length.ts";

const POLL_MS = 25;
/** VLC reads its state when a request arrives, and holds the answer back for this long. */
const ANSWER_DELAY_MS = 21;

/** The position changes every 250 to 500 ms, and it is the moment of change that is exact. */
const TIMING: ReportTiming = {
  silenceMs: 1000,
  stallMs: 800,
  spreadMs: POLL_MS,
  error: "late",
  startsStale: true,
};
/** For a file in which `position` counts bytes and not time, so that only whole seconds are left. */
const WHOLE_SECONDS_TIMING: ReportTiming = { ...TIMING, stallMs: 1800, spreadMs: 400 };
/** One report that fits no length may only have been caught in the middle of a seek. */
const MISFITS_TOLERATED = 3;

const STATUS = v.object({
  state: v.string(),
  rate: RATE,
  time: v.fallback(SECONDS, 0),
  length: v.fallback(SECONDS, 0),
  position: v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(2)), 0),
  currentplid: v.number(),
  information: lenient(v.object({
    category: v.object({ meta: v.object({ filename: v.string() }) }),
  })),
});
type Status = v.InferOutput<typeof STATUS>;

interface PlaylistNode {
  id?: unknown;
  uri?: string;
  children?: PlaylistNode[];
}

const PLAYLIST_NODE: v.GenericSchema<unknown, PlaylistNode> = v.object({
  id: v.optional(v.unknown()),
  uri: lenient(v.string()),
  children: lenient(v.array(v.lazy(() => PLAYLIST_NODE))),
});

/** What is known of the playlist item that VLC has open. */
interface OpenItem {
  id: number;
  fileName: string;
  location: string;
  length: VlcLength;
  misfits: number;
  durationMs: number;
}

/** VLC's web interface, which has to be asked again and again. */
export const vlc: PlayerKind = {
  label: "VLC",
  defaultPort: 8080,
  needsPassword: true,
  setUp:
    'In VLC, open Preferences, show All settings, and under Interface, Main interfaces tick "Web". Set its password under Lua, and restart VLC.',
  connect,
};

async function connect(options: ConnectOptions): Promise<PlayerConnection> {
  let item: OpenItem | undefined;

  async function read(): Promise<PlayerReport> {
    const answer = await fetchText(options, "/requests/status.json");
    const status = readMessage(STATUS, answer.text);
    if (!status) throw new PlayerError("read", "Its answer is not the status of VLC.");
    if (status.state === "stopped" || status.currentplid < 0) item = undefined;
    else if (status.currentplid !== item?.id || fileNameOf(status) !== item.fileName) {
      item = await openItem(options, status);
    }
    return reportOf(status, answer, item, item && options.knownDurationMs(item.location));
  }

  const send = async (command: string): Promise<void> =>
    void await fetchText(options, `/requests/status.json?command=${command}`);
  return {
    reports: poll(await read(), read, POLL_MS, options.signal),
    play: () => send("pl_forceresume"),
    pause: () => send("pl_forcepause"),
    // VLC misreads a fraction of a second, but takes one of a percent.
    seek: (timeMs) =>
      item?.durationMs
        ? send(`seek&val=${(100 * timeMs / item.durationMs).toFixed(5)}%25`)
        : send(`seek&val=${Math.round(timeMs / 1000)}`),
    open(location) {
      const uri = /^https?:/.test(location) ? location : pathToFileURL(location).href;
      return send(`in_play&input=${encodeURIComponent(uri)}`);
    },
  };
}

function fileNameOf({ information }: Status): string {
  return information?.category.meta.filename ?? "";
}

/** Only the playlist has the path. When that is too long to read, the file's name has to do. */
async function openItem(options: ConnectOptions, status: Status): Promise<OpenItem> {
  const id = status.currentplid;
  const fileName = fileNameOf(status);
  const { text } = await fetchText(options, "/requests/playlist.json");
  const location = findUri(readMessage(PLAYLIST_NODE, text) ?? {}, id) ?? fileName;
  return { id, fileName, location, length: new VlcLength(), misfits: 0, durationMs: 0 };
}

function findUri(node: PlaylistNode, id: number): string | undefined {
  if (Number(node.id) === id) return node.uri;
  return node.children?.map((child) => findUri(child, id)).find(Boolean);
}

function reportOf(
  status: Status,
  { sentAt, receivedAt }: Answer,
  item: OpenItem | undefined,
  knownDurationMs: number | undefined,
): PlayerReport {
  const { rate, time, length, position } = status;
  const at = Math.max(sentAt, receivedAt - ANSWER_DELAY_MS);
  const rounded = { timeMs: 1000 * time, durationMs: 1000 * length, rate, at, timing: TIMING };
  if (!item) return { ...rounded, state: "idle", location: "" };

  const { location } = item;
  const state = status.state === "playing" ? "playing" : "paused";
  if (item.misfits > MISFITS_TOLERATED) {
    return { ...rounded, state, location, timing: WHOLE_SECONDS_TIMING };
  }
  if (!item.length.add(status)) {
    if (time) item.misfits++;
    return { ...rounded, state: state === "playing" ? "waiting" : state, location };
  }
  const { durationMs, uncertaintyMs } = item.length.estimate(knownDurationMs);
  item.misfits = 0;
  item.durationMs = durationMs;
  const exact = { timeMs: position * durationMs, uncertaintyMs: position * uncertaintyMs / rate };
  return { ...rounded, ...exact, durationMs, state, location };
}
