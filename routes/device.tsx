import type { JSX } from "preact";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { PageTitle } from "@/components/Text.tsx";
import { DeviceSetup } from "@/islands/DeviceSetup.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";

export const handler: Handlers<null> = {
  GET({ state }) {
    state.head = { title: "Device set-up" };
    return { data: null };
  },
};

export default function Device({ state }: PageProps): JSX.Element {
  return (
    <>
      <PageTitle title="Device set-up">
        Check the connection and set the stroke and the offset. Every player in this browser uses
        these settings.
      </PageTitle>
      <NeedsJavaScript>
        Devices are reached from the browser, which needs JavaScript.
      </NeedsJavaScript>
      <DeviceSetup serverHasAppId={!!state.settings.handy.appId} />
    </>
  );
}
