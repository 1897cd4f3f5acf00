import { effect, type ReadonlySignal } from "@preact/signals";
import { stopEverything, wasStopped } from "../shell/shell.ts";
import { skip } from "./moves.ts";
import type { Session } from "./session.ts";

/** Where the previous and next buttons and keys lead. One that is absent is disabled. */
export interface Neighbours {
  previous?(): void;
  next?(): void;
}

/** Takes the keyboard's and the headset's media keys. Gives a function that hands them back. */
export function listenForMediaKeys(session: Session, neighbours: () => Neighbours): () => void {
  const { media } = session;
  const handlers: [MediaSessionAction, MediaSessionActionHandler][] = [
    // Headphones send this by themselves when they are put on, so it undoes no Stop and no hold.
    ["play", () => media.wantsToPlay || wasStopped() || session.toggleMedia()],
    ["pause", () => media.pause()],
    ["stop", stopEverything],
    ["seekbackward", () => skip(media, -5000)],
    ["seekforward", () => skip(media, 5000)],
    ["seekto", ({ seekTime }) => media.seek(1000 * seekTime!)],
    ["previoustrack", () => neighbours().previous?.()],
    ["nexttrack", () => neighbours().next?.()],
  ];
  if (!navigator.mediaSession) return () => {};
  // Otherwise a lock screen would show the page's title, which may be the video's.
  navigator.mediaSession.metadata = new MediaMetadata({ title: "Scriptdeck" });
  for (const [action, handler] of handlers) {
    navigator.mediaSession.setActionHandler(action, handler);
  }
  return () => {
    for (const [action] of handlers) navigator.mediaSession.setActionHandler(action, null);
  };
}

/** Keeps the screen on while `isWanted`. Gives a function that ends that. */
export function keepScreenAwake(isWanted: ReadonlySignal<boolean>): () => void {
  return effect(() => {
    if (!isWanted.value || !navigator.wakeLock) return;
    let lock: Promise<WakeLockSentinel | undefined>;
    const request = (): void => {
      lock = navigator.wakeLock.request("screen").catch(() => undefined);
    };
    // The browser takes the lock away when the tab is hidden.
    document.addEventListener("visibilitychange", request);
    request();
    return () => {
      document.removeEventListener("visibilitychange", request);
      lock.then((sentinel) => sentinel?.release());
    };
  });
}
