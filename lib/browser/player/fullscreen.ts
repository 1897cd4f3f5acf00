// The player fills the window by its styles, and the whole page goes fullscreen around it. So Stop
// and the sheets stay in view, and it works on an iPhone, where no element can go fullscreen.
import { signal } from "@preact/signals";
import { stopEverything } from "../shell/shell.ts";

const IDLE_MS = 2500;
const INPUTS = ["pointermove", "pointerdown", "keydown", "wheel", "focusin"];

export const isFullscreen = signal(false);

let listeners: AbortController | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;
let wasWokenByTouch = false;

export function toggleFullscreen(): void {
  if (isFullscreen.value) leaveFullscreen();
  else enterFullscreen();
}

export function leaveFullscreen(): void {
  listeners?.abort();
  clearTimeout(idleTimer);
  isFullscreen.value = false;
  wasWokenByTouch = false;
  document.documentElement.removeAttribute("data-fullscreen");
  document.documentElement.removeAttribute("data-idle");
  if (document.fullscreenElement) document.exitFullscreen();
}

/** Whether the latest tap was only meant to bring the hidden controls back. */
export function wasWakingTap(): boolean {
  return wasWokenByTouch;
}

function enterFullscreen(): void {
  listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true };
  isFullscreen.value = true;
  document.documentElement.toggleAttribute("data-fullscreen", true);
  document.documentElement.requestFullscreen?.().catch(() => {/* It fills the window. */});
  addEventListener("fullscreenchange", () => {
    if (document.fullscreenElement) return;
    // The browser keeps Escape for itself here, so leaving that way has to count as the key.
    stopEverything();
    leaveFullscreen();
  }, options);
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && !document.querySelector("dialog[open]")) leaveFullscreen();
  }, options);
  for (const type of INPUTS) addEventListener(type, showControls, options);
  showControls();
}

function showControls(event?: Event): void {
  const root = document.documentElement;
  if (event?.type === "pointerdown") {
    wasWokenByTouch = root.hasAttribute("data-idle") &&
      (event as PointerEvent).pointerType !== "mouse";
  }
  root.removeAttribute("data-idle");
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => root.toggleAttribute("data-idle", true), IDLE_MS);
}
