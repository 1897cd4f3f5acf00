import { frame } from "motion";

/** Draws one frame. It returns true while it needs another. */
export type FrameHandler = (nowMs: number) => boolean;

interface Entry {
  handler: FrameHandler;
  gapMs: number;
  ranAt: number;
  awake: boolean;
  visible: boolean;
}

interface Styled {
  style: { transform: string };
}

/**
 * Everything that moves on a page, run from one animation frame: first all handlers, then all
 * style writes. It asks for no frame while nothing that is in view moves.
 */
export class FrameLoop {
  readonly #requestFrame: (run: (nowMs: number) => void) => void;
  readonly #entries = new Map<string, Entry>();
  readonly #pending = new Map<Styled, string>();
  readonly #written = new WeakMap<Styled, string>();
  #requested = false;

  constructor(requestFrame: (run: (nowMs: number) => void) => void) {
    this.#requestFrame = requestFrame;
  }

  /** Adds a handler, in place of any with the same label. `perSecond` throttles it. */
  add(label: string, handler: FrameHandler, perSecond = Infinity): void {
    const gapMs = 1000 / perSecond;
    this.#entries.set(label, { handler, gapMs, ranAt: -Infinity, awake: true, visible: true });
    this.#request();
  }

  remove(label: string): void {
    this.#entries.delete(label);
  }

  /** A handler that is out of view rests, and catches up when it is back. */
  setVisible(label: string, visible: boolean): void {
    const entry = this.#entries.get(label);
    if (entry) entry.visible = visible;
    this.#request();
  }

  /** Something changed: every handler runs at least once more. */
  wake(): void {
    for (const entry of this.#entries.values()) entry.awake = true;
    this.#request();
  }

  /** For handlers: sets a transform once all of them have run, unless it is already so. */
  setTransform(element: Styled, transform: string): void {
    this.#pending.set(element, transform);
  }

  #request(): void {
    if (this.#requested) return;
    for (const { awake, visible } of this.#entries.values()) this.#requested ||= awake && visible;
    if (this.#requested) this.#requestFrame(this.#run);
  }

  readonly #run = (nowMs: number): void => {
    this.#requested = false;
    for (const entry of this.#entries.values()) {
      if (!entry.awake || !entry.visible || nowMs - entry.ranAt < entry.gapMs) continue;
      entry.ranAt = nowMs;
      entry.awake = false;
      // A handler may call `wake`, so its own answer does not get the last word.
      if (entry.handler(nowMs)) entry.awake = true;
    }
    for (const [element, transform] of this.#pending) {
      if (this.#written.get(element) !== transform) element.style.transform = transform;
      this.#written.set(element, transform);
    }
    this.#pending.clear();
    this.#request();
  };
}

/** The page's loop. It shares its frames with any other animation that `motion` runs. */
export const frameLoop: FrameLoop = new FrameLoop((run) =>
  frame.render(({ timestamp }) => run(timestamp))
);

/** Runs `handler` on the page's loop while `element` is in view. Gives a function to stop. */
export function animateInView(
  element: Element,
  label: string,
  handler: FrameHandler,
  perSecond?: number,
): () => void {
  frameLoop.add(label, handler, perSecond);
  const observer = new IntersectionObserver((changes) =>
    frameLoop.setVisible(label, changes.at(-1)!.isIntersecting)
  );
  observer.observe(element);
  return () => {
    observer.disconnect();
    frameLoop.remove(label);
  };
}
