let leavingOnPurpose = false;

export function toggleFullscreen(element: HTMLElement): void {
  leavingOnPurpose = document.fullscreenElement !== null;
  if (leavingOnPurpose) document.exitFullscreen();
  else element.requestFullscreen?.().catch(() => {/* The browser said no; nothing changes. */});
}

/** In fullscreen the browser keeps Escape for itself, so leaving that way has to count as the key. */
export function onEscapeFromFullscreen(listener: () => void, signal: AbortSignal): void {
  document.addEventListener("fullscreenchange", () => {
    if (!document.fullscreenElement && !leavingOnPurpose) listener();
  }, { signal });
}
