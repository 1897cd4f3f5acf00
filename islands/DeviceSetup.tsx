import type { JSX } from "preact";
import { Card } from "@/components/Card.tsx";
import { Columns } from "@/components/Columns.tsx";
import { AppIdCard } from "@/components/device/AppIdCard.tsx";
import { ManualCard } from "@/components/device/ManualCard.tsx";
import { Trials } from "@/components/device/Trials.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { ClockReport } from "@/components/device/ClockReport.tsx";
import { ConnectPanel } from "@/components/device/ConnectPanel.tsx";
import { DeviceAlerts } from "@/components/device/DeviceStatus.tsx";
import { StopButton } from "@/components/player/StopButton.tsx";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";

export function DeviceSetup({ handy }: { handy: HandyEndpoints }): JSX.Element {
  const session = useSession();
  const devices = session.devices.all.value;
  const manual = devices.find(({ device }) => device.manual)?.device.manual;
  return (
    <>
      <Columns
        left={
          <>
            <ConnectPanel session={session} handy={handy} withoutClock />
            <DeviceAlerts session={session} />
            <Trials session={session} />
            <AppIdCard serverHasOne={!!handy.appId} />
          </>
        }
        right={
          <>
            <Adjustments session={session} />
            {manual && <ManualCard session={session} manual={manual} />}
            <Card title="The Handy's clock" class="no-js:hidden">
              <ClockReport devices={session.devices} />
            </Card>
          </>
        }
      />
      {devices.length > 0 && <StopButton session={session} />}
    </>
  );
}
