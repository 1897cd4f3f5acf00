import type { JSX } from "preact";
import { Card } from "@/components/Card.tsx";
import { Columns } from "@/components/Columns.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { ClockReport } from "@/components/player/ClockReport.tsx";
import { ConnectPanel } from "@/components/player/ConnectPanel.tsx";
import { LinkAlerts } from "@/components/player/LinkStatus.tsx";
import { StopButton } from "@/components/player/StopButton.tsx";
import type { HandyEndpoints } from "@/lib/devices/handy/api_v2.ts";
import { useSession } from "@/lib/player/use_session.ts";

export function DeviceSetup({ handy }: { handy: HandyEndpoints }): JSX.Element {
  const session = useSession();
  return (
    <>
      <LinkAlerts session={session} />
      <Columns
        left={
          <>
            <ConnectPanel session={session} handy={handy} withoutClock />
            <Card title="Clock" class="no-js:hidden">
              <ClockReport links={session.links} />
            </Card>
          </>
        }
        right={<Adjustments session={session} />}
      />
      {session.links.all.value.length > 0 && <StopButton session={session} />}
    </>
  );
}
