import type { Timeline } from "./timeline.ts";
import { isSidewaysDrag, isTap } from "./touch_intent.ts";

/** A press that moves less than this many pixels is a tap. */
const TAP_PX = 4;
/** The wheel's travel in pixels that doubles or halves the span. */
const WHEEL_PX = 300;
const MIDDLE_BUTTON = 1;

/** Connects mouse, touch, pen and wheel on `element` to `timeline`, until `signal` aborts. */
export function listenForGestures(
  element: HTMLElement,
  timeline: Timeline,
  onChange: () => void,
  signal: AbortSignal,
): void {
  /** Each pointer that is down, with its `clientX`. */
  const pointers = new Map<number, number>();
  // Read once for each gesture, so that moving causes no layout.
  let box = element.getBoundingClientRect();
  let pressedAt: number | undefined;
  /** A finger or a pen that may yet turn out to scroll the page. It has not taken hold. */
  let undecided: PointerEvent | undefined;

  const placeOf = (clientX: number): number => (clientX - box.left) / box.width;
  const middle = (): number =>
    placeOf([...pointers.values()].reduce((sum, x) => sum + x, 0) / pointers.size);
  const spread = (): number =>
    Math.max(20, Math.max(...pointers.values()) - Math.min(...pointers.values()));
  function on<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (event: HTMLElementEventMap[K]) => boolean,
  ): void {
    element.addEventListener(type, (event) => listener(event) && onChange(), {
      signal,
      passive: false,
    });
  }

  on("pointerdown", (event) => {
    const { pointerId, clientX, button, pointerType } = event;
    if (button > MIDDLE_BUTTON) return false;
    box = element.getBoundingClientRect();
    element.setPointerCapture(pointerId);
    pointers.set(pointerId, clientX);
    // A press that catches a coasting timeline only stops it.
    const mayBeTap = pointers.size === 1 && !timeline.isCoasting;
    pressedAt = mayBeTap ? clientX : undefined;
    undecided = mayBeTap && pointerType !== "mouse" ? event : undefined;
    if (!undecided) timeline.grab(middle());
    return true;
  });
  on("pointermove", (event) => {
    const { pointerId, clientX, timeStamp } = event;
    if (!pointers.has(pointerId)) return false;
    if (undecided && !isSidewaysDrag(undecided, event)) return false;
    if (undecided) timeline.grab(middle());
    undecided = undefined;
    const before = spread();
    pointers.set(pointerId, clientX);
    if (pressedAt !== undefined && Math.abs(clientX - pressedAt) >= TAP_PX) pressedAt = undefined;
    timeline.drag(middle(), timeStamp);
    if (pointers.size > 1) timeline.zoom(middle(), before / spread(), timeStamp);
    return true;
  });
  for (const ending of ["pointerup", "pointercancel"] as const) {
    on(ending, (event) => {
      const { pointerId, clientX, timeStamp } = event;
      if (!pointers.delete(pointerId)) return false;
      if (undecided && !isTap(undecided, event)) pressedAt = undefined;
      undecided = undefined;
      if (pointers.size) timeline.grab(middle());
      else if (ending === "pointerup" && pressedAt !== undefined) {
        timeline.tap(placeOf(clientX), timeStamp);
      } else timeline.release(timeStamp);
      return true;
    });
  }
  on("wheel", (event) => {
    // Otherwise the page could not be scrolled past the element.
    if (!event.ctrlKey && document.activeElement !== element) return false;
    event.preventDefault();
    box = element.getBoundingClientRect();
    timeline.zoom(placeOf(event.clientX), wheelFactor(event), event.timeStamp);
    return true;
  });
}

/** What a turn of the wheel multiplies the span by. */
export function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  // A pinch on a trackpad arrives as small wheel steps with Ctrl; some mice count in lines.
  const pixels = deltaY * (deltaMode ? 30 : ctrlKey ? 4 : 1);
  return 2 ** (pixels / WHEEL_PX);
}
