import type { JSX } from "preact";
import { QrCode } from "@/components/admin/QrCode.tsx";
import { LinkButton } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { Notice } from "@/components/Notice.tsx";
import { Code, Hint, NarrowPage } from "@/components/Text.tsx";
import { createRequestedPass } from "@/lib/server/access/manage_passes.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { networkOrigins } from "@/lib/server/startup/network_origins.ts";

interface Data {
  name: string;
  code: string;
  origins: string[];
}

export const handler: Handlers<Data> = {
  async POST(ctx) {
    const { state } = ctx;
    const { name, code } = await createRequestedPass(ctx);
    state.head = { title: "New pass" };
    const origins = networkOrigins(state.settings, new URL(state.origin));
    return { data: { name, code, origins }, headers: { "Cache-Control": "no-store" } };
  },
};

export default function NewPass({ data, state }: PageProps<Data>): JSX.Element {
  const [origin = state.origin, ...others] = data.origins;
  return (
    <NarrowPage title={`Pass for ${data.name}`} intro="Its code is shown only this once.">
      {!data.origins.length && (
        <Notice tone="warning">
          Only this computer can reach the server. To let a phone or a headset in, put{" "}
          <Code>HOST=0.0.0.0</Code> in <Code>.env</Code>{" "}
          and start it again. The code will still work.
        </Notice>
      )}
      <Card class="items-center text-center">
        {data.origins.length > 0 && (
          <QrCode
            label="QR code that signs in"
            text={`${origin}/admin/sign-in?token=${data.code}`}
          />
        )}
        <p class="max-w-full break-words">
          {data.origins.length ? "Scan this, or open" : "Open"} <Code>{origin}/library</Code>{" "}
          and type the code:
        </p>
        <p id="code" class="select-all font-mono text-2xl font-semibold tracking-wider sm:text-3xl">
          {data.code}
        </p>
        <Hint>Capitals and hyphens do not matter. In a headset's player it is the password.</Hint>
        {others.length > 0 && <Hint>This computer is also at {others.join(" and ")}.</Hint>}
      </Card>
      <LinkButton href="/admin" class="w-fit">Done</LinkButton>
    </NarrowPage>
  );
}
