import type { JSX } from "preact";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { PageTitle } from "@/components/Text.tsx";
import { LocalPlayer } from "@/islands/LocalPlayer.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";

export const handler: Handlers<null> = {
  GET({ state }) {
    state.head = { title: "Play" };
    return { data: null };
  },
};

export default function Play({ state }: PageProps): JSX.Element {
  return (
    <>
      <PageTitle title="Play">Play your own files. They are not sent to this server.</PageTitle>
      <NeedsJavaScript>Playing needs JavaScript.</NeedsJavaScript>
      <LocalPlayer handy={state.settings.handy} />
    </>
  );
}
