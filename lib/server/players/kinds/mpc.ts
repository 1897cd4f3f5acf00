import * as v from "valibot";
import type { PlayerState, ReportTiming } from "../../../playback/clock/steady_clock.ts";
import { fetchText } from "../fetch_text.ts";
import { type ConnectOptions, PlayerError, type PlayerKind, type PlayerReport } from "../player.ts";
import { poll } from "../poll.ts";
import { RATE, SECONDS } from "../read_message.ts";

const TIMING: ReportTiming = {
  silenceMs: 1000,
  stallMs: 600,
  spreadMs: 40,
  error: "late",
  startsStale: true,
};

const POLL_MS = 50;
const COMMANDS = { play: 887, pause: 888, seek: -1 };
/** By MPC's number for each. Any other number means that no file is open. */
const STATES: Record<string, PlayerState> = { 0: "ended", 1: "paused", 2: "playing" };
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

const MILLISECONDS = v.pipe(
  v.string(),
  v.digits(),
  v.transform(Number),
  v.check((ms) => v.is(SECONDS, ms / 1000)),
);

const VARIABLES = v.object({
  filepath: v.string(),
  state: v.string(),
  position: v.fallback(MILLISECONDS, 0),
  duration: v.fallback(MILLISECONDS, 0),
  /** Written in the computer's language, so perhaps with a decimal comma. */
  playbackrate: v.pipe(v.string(), v.transform((text) => Number(text.replace(",", ".")))),
});

/** The web interface of MPC-HC and MPC-BE, which has its values in an HTML page. */
export const mpc: PlayerKind = {
  label: "MPC",
  defaultPort: 13579,
  setUp: 'In MPC, open Options, Player, Web Interface, and turn on "Listen on port".',
  async connect(options) {
    const send = async (path: string): Promise<void> => void await fetchText(options, path);
    const command = (query: string | number): Promise<void> =>
      send(`/command.html?wm_command=${query}`);
    const read = (): Promise<PlayerReport> => readReport(options);
    return {
      reports: poll(await read(), read, POLL_MS, options.signal),
      play: () => command(COMMANDS.play),
      pause: () => command(COMMANDS.pause),
      seek: (timeMs) => command(`${COMMANDS.seek}&position=${clockTime(timeMs)}`),
      open: (location) => send(`/browser.html?path=${encodeURIComponent(location)}`),
    };
  },
};

async function readReport(options: ConnectOptions): Promise<PlayerReport> {
  const { text = "", receivedAt } = await fetchText(options, "/variables.html");
  const pairs = [...text.matchAll(/<p id="(\w+)">([^<]*)<\/p>/g)].map((match) => match.slice(1));
  const variables = v.safeParse(VARIABLES, Object.fromEntries(pairs));
  if (!variables.success) throw new PlayerError("read", "Its answer is not the status of MPC.");
  const { filepath, state, position, duration, playbackrate } = variables.output;
  const stated = filepath && Object.hasOwn(STATES, state) ? STATES[state] : "idle";
  const hasRate = v.is(RATE, playbackrate);
  return {
    state: stated === "playing" && !hasRate ? "waiting" : stated,
    timeMs: position,
    rate: hasRate ? playbackrate : 1,
    durationMs: duration,
    location: stated === "idle" ? "" : decodeEntities(filepath),
    at: receivedAt,
    timing: TIMING,
  };
}

function decodeEntities(html: string): string {
  return html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);
}

/** As `hh:mm:ss`. */
function clockTime(timeMs: number): string {
  const seconds = Math.round(timeMs / 1000);
  return [seconds / 3600, seconds / 60 % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}
