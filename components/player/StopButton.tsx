import type { JSX } from "preact";
import type { Session } from "@/lib/browser/player/session.ts";
import { Button } from "../Button.tsx";

/** While a device is connected it floats in a corner, so that no scrolling can hide it. */
export function StopButton({ session }: { session: Session }): JSX.Element {
  const floats = session.devices.all.value.length > 0;
  return (
    <Button
      look={floats ? "stop" : "plain"}
      icon="stop"
      title="Stop everything (Escape)"
      class={floats ? "fixed bottom-4 right-4 z-20 !h-12 !px-6 shadow-lg in-fullscreen:static" : ""}
      onClick={() => session.stop()}
    >
      Stop
    </Button>
  );
}
