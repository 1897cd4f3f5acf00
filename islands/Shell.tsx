import { useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Button } from "@/components/Button.tsx";
import { DevicesButton } from "@/components/device/DevicesButton.tsx";
import { awaitedClaims, takeLeftConnected } from "@/lib/browser/shell/left_connected.ts";
import { lentPlayback } from "@/lib/browser/shell/lent_playback.ts";
import { listenToPage } from "@/lib/browser/shell/page_events.ts";
import { connectedDevices, isDevicePanelOpen, stopInAllTabs } from "@/lib/browser/shell/shell.ts";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";

type PanelModule = typeof import("@/components/device/DevicePanel.tsx");

/** Stop and the devices. It stands outside the partials, so it lives on from page to page. */
export function Shell({ handy }: { handy: HandyEndpoints }): JSX.Element {
  const panel = useSignal<PanelModule | undefined>(undefined);
  const failed = useSignal(false);

  /** All that concerns devices is fetched when one is first wanted, to keep the pages small. */
  async function loadPanel(): Promise<PanelModule | undefined> {
    try {
      panel.value = await import("@/components/device/DevicePanel.tsx");
    } catch {
      failed.value = true;
    }
    return panel.value;
  }
  useSignalEffect(() => void (isDevicePanelOpen.value && loadPanel()));
  useLayoutEffect(() => {
    listenToPage();
    for (const claim of takeLeftConnected()) awaitedClaims.add(claim);
    if (awaitedClaims.size) loadPanel().then((module) => module?.devices.reconnect(handy));
  }, []);

  const hasDevice = connectedDevices.value.length > 0;
  const DevicePanel = panel.value?.DevicePanel;
  return (
    <div class="flex gap-1 no-js:hidden sm:gap-2">
      <Button
        look={hasDevice ? "stop" : "plain"}
        title="Stop everything (Escape)"
        class={`sm:w-28 phone:!px-2.5 ${
          hasDevice ? "visible" : lentPlayback.value ? "" : "invisible"
        }`}
        onClick={stopInAllTabs}
      >
        Stop
      </Button>
      <DevicesButton connecting={panel.value?.devices.connecting.value} />
      {DevicePanel && <DevicePanel handy={handy} />}
      {failed.value && isDevicePanelOpen.value && (
        <p role="alert" class="absolute right-2 top-16 rounded-lg border bg-card p-4 text-sm">
          The device panel did not load. Reload the page.
        </p>
      )}
    </div>
  );
}
