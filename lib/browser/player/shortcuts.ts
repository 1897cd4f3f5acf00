import { onEscapeFromFullscreen } from "./fullscreen.ts";
import type { Session } from "./session.ts";

/** What the shortcuts need besides the session. */
export interface PlayerControls {
  toggleFullscreen(): void;
  showHelp(): void;
}

interface Shortcut {
  /** Values of `event.key`, in lower case. Of a pair, the first goes back and the second on. */
  keys: string[];
  shown: string[];
  does: string;
  run(session: Session, direction: 1 | -1, controls: PlayerControls): void;
}

function shortcut(shown: string[], does: string, run: Shortcut["run"]): Shortcut {
  const names: Record<string, string> = { Space: " ", "←": "arrowleft", "→": "arrowright" };
  return { keys: shown.map((key) => names[key] ?? key.toLowerCase()), shown, does, run };
}

/** The keys of the player. The help sheet is made from this list. */
export const SHORTCUTS: readonly Shortcut[] = [
  shortcut(["Space", "K"], "Play or pause", (s) => s.togglePlay()),
  shortcut(["←", "→"], "Back or on 5 seconds", (s, way) => s.skip(5000 * way)),
  shortcut(["J", "L"], "Back or on 30 seconds", (s, way) => s.skip(30_000 * way)),
  shortcut(
    ["Home", "End"],
    "To the start or the end",
    (s, way) => s.skip(way * s.media.durationMs),
  ),
  shortcut(["P", "N"], "Previous or next chapter or bookmark", (s, way) => s.skipToMarker(way)),
  shortcut(["<", ">"], "Slower or faster", (s, way) => s.stepRate(way)),
  shortcut(
    ["[", "]"],
    "Device 10 ms later or earlier",
    (s, way) => s.prefer({ offsetMs: s.preferences.value.offsetMs + 10 * way }),
  ),
  shortcut(["D"], "Pause the device alone", (s) => s.devicePaused.value = !s.devicePaused.value),
  shortcut(["R"], "Repeat", (s) => s.loopsAll.value = !s.loopsAll.value),
  shortcut(["A"], "A-B loop: set A, set B, clear", (s) => s.markSection()),
  shortcut(["M"], "Mute", (s) => s.prefer({ muted: !s.preferences.value.muted })),
  shortcut(["F"], "Fullscreen", (_s, _way, controls) => controls.toggleFullscreen()),
  shortcut(["?"], "This list", (_s, _way, controls) => controls.showHelp()),
];

/** Makes Escape stop everything, wherever the focus is. Gives a function that ends that. */
export function listenForStopKey(session: Session): () => void {
  const listeners = new AbortController();
  const { signal } = listeners;
  addEventListener("keydown", ({ key, repeat }) => key === "Escape" && !repeat && session.stop(), {
    signal,
    capture: true,
  });
  onEscapeFromFullscreen(() => session.stop(), signal);
  return () => listeners.abort();
}

/** Handles the other keys, except where a focused control has its own use for one. */
export function listenForShortcuts(session: Session, controls: PlayerControls): () => void {
  // A button keeps the focus after a click, but only someone who tabbed to it means it by Space.
  let tabbed = true;
  const onPointer = (): void => void (tabbed = false);
  const listener = (event: KeyboardEvent): void => {
    const key = event.key?.toLowerCase();
    tabbed ||= key === "tab";
    const target = event.target instanceof Element ? event.target : document.body;
    // AltGr, which many layouts need for brackets, arrives as Ctrl and Alt together.
    if (event.metaKey || event.ctrlKey !== event.altKey) return;
    if (target.matches("textarea, select, input:not([type=checkbox], [type=range], [type=file])")) {
      return;
    }
    if (key === " " && tabbed && target.matches("button, summary, input:not([type=range])")) return;
    if (/^(arrow|home|end)/.test(key) && target.matches("[type=range]")) return;
    const match = SHORTCUTS.find(({ keys }) => keys.includes(key));
    if (!match) return;
    event.preventDefault();
    if (event.repeat && (match.keys.length < 2 || match.keys[0] === " ")) return;
    match.run(session, match.keys[0] === key ? -1 : 1, controls);
  };
  const listeners = new AbortController();
  addEventListener("keydown", listener, { signal: listeners.signal });
  addEventListener("pointerdown", onPointer, { signal: listeners.signal });
  return () => listeners.abort();
}
