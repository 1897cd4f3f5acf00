import type { JSX } from "preact";
import { areDevicesPaused } from "@/lib/browser/shell/lent_playback.ts";
import { connectedDevices, isDevicePanelOpen } from "@/lib/browser/shell/shell.ts";
import { Icon } from "../Icon.tsx";
import { PHASES } from "./phases.ts";

/** Opens the device panel, and shows how each device is doing. Its width never changes. */
export function DevicesButton({ connecting }: { connecting?: string }): JSX.Element {
  const states = connectedDevices.value.map(({ device, status }) => {
    const { phase } = status.value;
    const isPaused = areDevicesPaused.value && phase === "ready";
    const [text, color] = isPaused ? ["Paused", "bg-caution"] : PHASES[phase];
    return { text: `${device.name}: ${text.toLowerCase()}`, color };
  });
  if (connecting) states.push({ text: "Connecting…", color: "bg-caution" });
  const summary = states.map(({ text }) => text).join(", ") || "None yet";
  return (
    <button
      type="button"
      data-opens-sheet
      aria-label={`Devices ${summary}`}
      aria-haspopup="dialog"
      aria-expanded={isDevicePanelOpen.value}
      title={summary}
      class="relative flex h-10 w-10 shrink-0 items-center gap-2 rounded-lg border bg-card px-2.5 text-left hover:bg-well in-fullscreen:hidden sm:w-52"
      onClick={() => isDevicePanelOpen.value = !isDevicePanelOpen.value}
    >
      <Icon name="plug" />
      <span class="min-w-0 flex-1 leading-4 phone:hidden">
        <span class="text-sm font-medium leading-4">Devices</span>{" "}
        <span class="block truncate text-xs text-muted">{summary}</span>
      </span>
      <span class="absolute right-1 top-1 flex gap-0.5 sm:right-2 sm:top-2 sm:gap-1">
        {states.map(({ color }, i) => <span key={i} class={`h-2 w-2 rounded-full ${color}`} />)}
      </span>
    </button>
  );
}
