import type { JSX } from "preact";
import type { Session } from "@/lib/browser/player/session.ts";

/** One line among the controls on whether a device follows, and how. It leads to the panel. */
export function DeviceCue({ session }: { session: Session }): JSX.Element {
  const count = session.devices.all.value.length;
  const halted = session.devices.all.value.some(({ status }) => status.value.phase === "halted");
  const { offsetMs } = session.preferences.value;
  const facts = [
    !count
      ? "Connect a device"
      : halted
      ? "Device on hold"
      : session.devicePaused.value
      ? "Device paused"
      : "Device on",
    count > 0 && offsetMs !== 0 && `${offsetMs > 0 ? "+" : ""}${offsetMs} ms`,
  ];
  return (
    <a
      href="#device"
      class={`rounded px-1 py-2 text-sm underline underline-offset-2 ${
        count ? "text-muted" : "text-accent"
      }`}
    >
      {facts.filter(Boolean).join(" · ")}
    </a>
  );
}
