import type { JSX } from "preact";
import { Button } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { Input } from "@/components/Field.tsx";
import { ActionForm } from "@/components/library/ActionForm.tsx";
import { Offers } from "@/components/library/Offers.tsx";
import { Hint, NarrowPage } from "@/components/Text.tsx";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { variantWithKey } from "@/lib/server/library/file_keys.ts";
import type { Video } from "@/lib/server/library/model.ts";
import { redirectBack } from "@/lib/server/library/pages/way_back.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";
import {
  type Offer,
  scriptOffer,
  searchScripts,
  suggestScripts,
} from "@/lib/server/library/suggestions/suggest.ts";

const MOST_OFFERS = 20;

interface Data {
  video: Video;
  q: string;
  back: string;
  offers: Offer[];
  pairedByHand: Offer[];
}

export const handler: Handlers<Data> = {
  GET(ctx) {
    const { library, video } = requestedVideo(ctx);
    ctx.state.head = { title: "Find a script", noindex: true };
    const q = ctx.url.searchParams.get("q")?.trim() ?? "";
    const back = ctx.url.searchParams.get("back") ?? `/library/${video.id}`;
    const offers = q
      ? searchScripts(library, video, q, MOST_OFFERS)
      : suggestScripts(library, video, MOST_OFFERS);
    const pairedByHand = library.variantsOf(video).filter(({ byHand }) => byHand)
      .map((variant) => scriptOffer(video, variant));
    return { data: { video, q, back, offers, pairedByHand } };
  },
  /** Takes the key of a `script` to pair, which is empty for "no script", or of one to `unpair`. */
  async POST(ctx) {
    const { library, video } = requestedVideo(ctx);
    const fields = await readFields(ctx);
    const { all } = library.scanner.found.pairings;
    if (fields.has("unpair")) {
      await library.unpair(video, variantWithKey(all, fields.get("unpair")));
    } else if (fields.get("script") === "") await library.history.update(video, { variant: "" });
    else await library.pair(video, variantWithKey(all, fields.get("script")));
    return redirectBack(ctx, fields, `/library/${video.id}`);
  },
};

export default function Pair({ data }: PageProps<Data>): JSX.Element {
  const { video, q, back, offers, pairedByHand } = data;
  return (
    <NarrowPage title="Find a script" intro={`For ${video.title}`}>
      {pairedByHand.length > 0 && (
        <Card title="Paired by hand">
          {pairedByHand.map(({ name, scriptKey }) => (
            <div key={scriptKey} class="flex items-center justify-between gap-3 text-sm">
              <p class="min-w-0 break-words">{name}</p>
              <ActionForm action={`/library/${video.id}/pair`} fields={{ unpair: scriptKey, back }}>
                <Button type="submit" aria-label={`Unpair ${name}`}>Unpair</Button>
              </ActionForm>
            </div>
          ))}
        </Card>
      )}
      <form role="search" class="flex gap-2">
        <input type="hidden" name="back" value={back} />
        <Input name="q" value={q} type="search" aria-label="Search" placeholder="Name or folder" />
        <Button type="submit" look="primary">Search</Button>
      </form>
      <Card title={q ? "Scripts with these words" : "Suggestions"}>
        <Offers offers={offers} back={back} />
        {!offers.length && (
          <Hint>
            There are none. {q ? "Try fewer words." : "Search all of the library's scripts above."}
          </Hint>
        )}
        {offers.length === MOST_OFFERS && <Hint>There may be more. Type another word.</Hint>}
      </Card>
    </NarrowPage>
  );
}
