import type { JSX } from "preact";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { PageTitle } from "@/components/Text.tsx";
import { LocalPlayer } from "@/islands/LocalPlayer.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { titled } from "@/lib/server/http/titled.ts";

export const handler: Handlers<null> = { GET: titled("Play") };

export default function Play({ state }: PageProps): JSX.Element {
  return (
    <>
      <PageTitle title="Play">Play your own files. They are not sent to this server.</PageTitle>
      <NeedsJavaScript>Playing needs JavaScript.</NeedsJavaScript>
      <LocalPlayer handy={state.settings.handy} />
    </>
  );
}
