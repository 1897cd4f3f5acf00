import type { JSX } from "preact";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { LocalPlayer } from "@/islands/LocalPlayer.tsx";
import type { Handlers } from "@/lib/server/host/types.ts";

export const handler: Handlers<null> = {
  GET({ state }) {
    state.head = { title: "Play", wide: true };
    return { data: null };
  },
};

export default function Play(): JSX.Element {
  return (
    <>
      <NeedsJavaScript>Playing needs JavaScript.</NeedsJavaScript>
      <div class="no-js:hidden">
        <LocalPlayer />
      </div>
    </>
  );
}
