import { listenForPageKeys } from "../dom/page_keys.ts";
import { areDevicesPaused } from "../shell/lent_playback.ts";
import { prefer, preferences } from "../shell/preferences.ts";
import { toggleFullscreen } from "./fullscreen.ts";
import { skip, skipToMarker, stepRate } from "./moves.ts";
import type { Session } from "./session.ts";
import type { Neighbours } from "./system_controls.ts";

/** What the shortcuts need besides the session. */
export interface PlayerControls {
  neighbours(): Neighbours;
  showHelp(): void;
}

interface Shortcut {
  /** Values of `event.key`, in lower case. Of a pair, the first goes back and the second on. */
  keys: string[];
  shown: string[];
  does: string;
  run(session: Session, direction: 1 | -1, controls: PlayerControls): void;
}

const KEY_NAMES: Record<string, string> = {
  "Space": " ",
  "←": "arrowleft",
  "→": "arrowright",
  "↓": "arrowdown",
  "↑": "arrowup",
};

function shortcut(shown: string[], does: string, run: Shortcut["run"]): Shortcut {
  return { keys: shown.map((key) => KEY_NAMES[key] ?? key.toLowerCase()), shown, does, run };
}

/** The keys of the player. The help sheet is made from this list. */
export const SHORTCUTS: readonly Shortcut[] = [
  shortcut(["Space", "K"], "Play or pause", (session) => session.togglePlay()),
  shortcut(["←", "→"], "Back or on 5 seconds", ({ media }, way) => skip(media, 5000 * way)),
  shortcut(["J", "L"], "Back or on 30 seconds", ({ media }, way) => skip(media, 30_000 * way)),
  shortcut(
    ["Home", "End"],
    "To the start or the end",
    ({ media }, way) => skip(media, way * media.durationMs),
  ),
  shortcut(
    ["P", "N"],
    "Previous or next chapter or bookmark",
    ({ media, markers }, way) => skipToMarker(media, markers.value, way),
  ),
  shortcut(
    [",", "."],
    "Previous or next video",
    (_session, way, { neighbours }) => neighbours()[way > 0 ? "next" : "previous"]?.(),
  ),
  shortcut(["<", ">"], "Slower or faster", ({ media }, way) => stepRate(media, way)),
  shortcut(
    ["[", "]"],
    "Device 10 ms later or earlier",
    (_session, way) => prefer({ offsetMs: preferences.value.offsetMs + 10 * way }),
  ),
  shortcut(["D"], "Pause the device alone", () => areDevicesPaused.value = !areDevicesPaused.value),
  shortcut(["R"], "Repeat", ({ loops }) => loops.repeatsAll.value = !loops.repeatsAll.value),
  shortcut(["A"], "A-B loop: set A, set B, clear", ({ loops }) => loops.markSection()),
  shortcut(
    ["↓", "↑"],
    "Quieter or louder",
    (_session, way) => prefer({ volume: preferences.value.volume + 5 * way, muted: false }),
  ),
  shortcut(["M"], "Mute", () => prefer({ muted: !preferences.value.muted })),
  shortcut(["C"], "Subtitles", () => prefer({ subtitles: !preferences.value.subtitles })),
  shortcut(["F"], "Fullscreen", () => toggleFullscreen()),
  shortcut(["?"], "This list", (_session, _way, controls) => controls.showHelp()),
];

/** Handles the keys, except where a focused control has its own use for one. */
export function listenForShortcuts(session: Session, controls: PlayerControls): () => void {
  const listeners = new AbortController();
  listenForPageKeys((event, target, tabbed) => {
    const key = event.key?.toLowerCase();
    // AltGr, which many layouts need for brackets, arrives as Ctrl and Alt together.
    if (event.metaKey || event.ctrlKey !== event.altKey) return;
    // Where there is no sound, or in a list, these two keep scrolling.
    const scrolls = !session.video.current.value ||
      (tabbed && target.closest("dialog, [role=tabpanel]"));
    if (/^arrow(up|down)/.test(key) && scrolls) return;
    const match = SHORTCUTS.find(({ keys }) => keys.includes(key));
    if (!match) return;
    event.preventDefault();
    const mayRepeat = match.keys.length > 1 && ![" ", ","].includes(match.keys[0]);
    if (event.repeat && !mayRepeat) return;
    match.run(session, match.keys[0] === key ? -1 : 1, controls);
  }, listeners.signal);
  return () => listeners.abort();
}
