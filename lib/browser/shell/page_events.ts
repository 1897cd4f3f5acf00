import { connectedDevices, stopEverything, stopInAllTabs } from "./shell.ts";
import { noteLeftConnected, takeLeftConnected } from "./left_connected.ts";

const OPEN_MENU = "details[data-menu][open]";

/** Handles Escape, the header's menu and leaving the app, for as long as the tab shows it. */
export function listenToPage(): void {
  addEventListener("keydown", onKeyDown, { capture: true });
  addEventListener("pagehide", () => {
    stopEverything();
    const staying = connectedDevices.peek().filter(({ isClosing }) => !isClosing);
    noteLeftConnected(staying.map(({ claim }) => claim));
  });
  // The browser may keep a page whole and show it again, with its connections.
  addEventListener("pageshow", ({ persisted }) => persisted && takeLeftConnected());
  addEventListener("storage", ({ key }) => {
    if (key === "scriptdeck.stop" && connectedDevices.peek().length) stopEverything();
  });
  addEventListener("click", ({ target }) => {
    const menu = document.querySelector<HTMLDetailsElement>(OPEN_MENU);
    if (menu && !menu.contains(target as Node)) menu.open = false;
  });
}

/** Escape always stops a device. With none connected, it may be meant for an open sheet alone. */
function onKeyDown({ key, repeat }: KeyboardEvent): void {
  if (key !== "Escape" || repeat) return;
  const closesSomething = document.querySelector(`dialog[open], ${OPEN_MENU}`);
  if (connectedDevices.peek().length || !closesSomething) stopInAllTabs();
  const menu = document.querySelector<HTMLDetailsElement>(OPEN_MENU);
  if (!menu) return;
  menu.open = false;
  menu.querySelector("summary")!.focus();
}
