const TAKES_TEXT = "textarea, select, input:not([type=checkbox], [type=range], [type=file])";

/**
 * Calls `listener` for each key that the focused control has no use of its own for, until `signal`
 * aborts. `tabbed` tells whether the focus got there by the keyboard.
 */
export function listenForPageKeys(
  listener: (event: KeyboardEvent, target: Element, tabbed: boolean) => void,
  signal: AbortSignal,
): void {
  // A button keeps the focus after a click, but only someone who tabbed to it means it by Space.
  let tabbed = true;
  // A list that was used with the pointer would otherwise keep Space from pausing.
  addEventListener("change", ({ target }) => {
    if (!tabbed && target instanceof HTMLSelectElement) target.blur();
  }, { signal });
  addEventListener("pointerdown", () => tabbed = false, { signal, capture: true });
  addEventListener("keydown", (event) => {
    const { key } = event;
    tabbed ||= key === "Tab";
    const target = event.target instanceof Element ? event.target : document.body;
    if (target.matches(TAKES_TEXT)) return;
    if (key === " " && tabbed && target.matches("button, summary, input:not([type=range])")) return;
    if (/^(Arrow|Home|End)/.test(key) && target.matches("[type=range], [role=tab]")) return;
    listener(event, target, tabbed);
  }, { signal });
}
