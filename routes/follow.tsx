import type { ComponentProps, JSX } from "preact";
import { Card } from "@/components/Card.tsx";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { Code, Hint, NarrowPage, PageTitle } from "@/components/Text.tsx";
import { Follow } from "@/islands/Follow.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { sendCommand } from "@/lib/server/players/send_command.ts";

type Data = ComponentProps<typeof Follow>;

const TITLE = "Follow a player";

const EXAMPLES = [
  Deno.build.os === "windows" ? "mpv://./pipe/mpv" : "mpv:///tmp/mpv.sock",
  "vlc://:PASSWORD@127.0.0.1:8080",
  "mpc://127.0.0.1:13579",
  "heresphere://192.168.1.20",
  "deovr://192.168.1.20",
];

export const handler: Handlers<Data> = {
  GET({ state, url }) {
    state.head = { title: TITLE, noindex: true };
    const players = state.players.statuses();
    const named = players.find(({ name }) => name === url.searchParams.get("player"));
    return { data: { players, choice: named?.name ?? "" } };
  },
  /** "Play in…" of a library's video. */
  async POST(ctx) {
    const fields = await readFields(ctx);
    const name = fields.get("player") ?? "";
    const libraryId = fields.get("libraryId") ?? "";
    await sendCommand(ctx.state, name, { command: "open", libraryId });
    return ctx.redirect(`/follow?player=${name}`, 303);
  },
};

export default function FollowPage({ data }: PageProps<Data>): JSX.Element {
  if (!data.players.length) return <HowToTurnOn />;
  return (
    <>
      <PageTitle title={TITLE} />
      <NeedsJavaScript>Following a player needs JavaScript.</NeedsJavaScript>
      <Follow {...data} />
    </>
  );
}

function HowToTurnOn(): JSX.Element {
  return (
    <NarrowPage
      title={TITLE}
      intro="Watch in mpv, VLC, MPC or a VR headset, and your devices keep time with it."
    >
      <Card title="No player is set up yet">
        <p>
          In the file <Code>.env</Code>, write <Code>PLAYERS=</Code>{" "}
          and one or more of these with commas between them. Then start Scriptdeck again.
        </p>
        <ul class="flex flex-col gap-2">
          {EXAMPLES.map((example) => (
            <li key={example}>
              <Code>{example}</Code>
            </li>
          ))}
        </ul>
        <Hint>This page then says what to turn on in each player.</Hint>
      </Card>
    </NarrowPage>
  );
}
