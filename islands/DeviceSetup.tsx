import type { JSX } from "preact";
import { Button } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { Columns } from "@/components/Columns.tsx";
import { AppIdCard } from "@/components/device/AppIdCard.tsx";
import { ManualCard } from "@/components/device/ManualCard.tsx";
import { Trials } from "@/components/device/Trials.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { Hint } from "@/components/Text.tsx";
import { useSession } from "@/lib/browser/player/use_session.ts";
import { connectedDevices, isDevicePanelOpen } from "@/lib/browser/shell/shell.ts";

export function DeviceSetup({ serverHasAppId }: { serverHasAppId: boolean }): JSX.Element {
  const session = useSession();
  const all = connectedDevices.value.map(({ device }) => device);
  const manual = all.find((device) => device.manual)?.manual;
  return (
    <Columns
      left={
        <>
          <Card title="Your devices" class="no-js:hidden">
            <Hint>
              {all.map(({ name }) => name).join(", ") ||
                "None yet. A device stays connected while you move between pages."}
            </Hint>
            <Button look="primary" class="w-fit" onClick={() => isDevicePanelOpen.value = true}>
              {all.length ? "Manage the connections" : "Set up a connection"}
            </Button>
          </Card>
          <Trials session={session} />
          <AppIdCard serverHasOne={serverHasAppId} />
        </>
      }
      right={
        <>
          <Card title="Adjust" class="no-js:hidden">
            <Adjustments />
          </Card>
          {manual && <ManualCard session={session} manual={manual} />}
        </>
      }
    />
  );
}
