import type { JSX } from "preact";
import { Card } from "@/components/Card.tsx";
import { Columns } from "@/components/Columns.tsx";
import { AppIdCard } from "@/components/device/AppIdCard.tsx";
import { ManualCard } from "@/components/device/ManualCard.tsx";
import { Trials } from "@/components/device/Trials.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { ClockReport } from "@/components/player/ClockReport.tsx";
import { ConnectPanel } from "@/components/player/ConnectPanel.tsx";
import { LinkAlerts } from "@/components/player/LinkStatus.tsx";
import { StopButton } from "@/components/player/StopButton.tsx";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";

export function DeviceSetup({ handy }: { handy: HandyEndpoints }): JSX.Element {
  const session = useSession();
  const links = session.links.all.value;
  const manual = links.find(({ device }) => device.manual)?.device.manual;
  return (
    <>
      <Columns
        left={
          <>
            <ConnectPanel session={session} handy={handy} withoutClock />
            <LinkAlerts session={session} />
            <Trials session={session} />
            <AppIdCard serverHasOne={!!handy.appId} />
          </>
        }
        right={
          <>
            <Adjustments session={session} />
            {manual && <ManualCard session={session} manual={manual} />}
            <Card title="The Handy's clock" class="no-js:hidden">
              <ClockReport links={session.links} />
            </Card>
          </>
        }
      />
      {links.length > 0 && <StopButton session={session} />}
    </>
  );
}
