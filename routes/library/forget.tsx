import type { JSX } from "preact";
import { Button, LinkButton } from "@/components/Button.tsx";
import { ActionForm } from "@/components/library/ActionForm.tsx";
import { NarrowPage } from "@/components/Text.tsx";
import { counted } from "@/lib/script/model/wording.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import type { Video } from "@/lib/server/library/model.ts";
import { formerRoots, offlineFolders } from "@/lib/server/library/pages/away_folders.ts";
import { libraryOf } from "@/lib/server/library/requested_video.ts";
import type { State } from "@/lib/server/state.ts";

interface Data {
  folder?: string;
  count: number;
}

const LIST = "/library/attention?show=missing";

/** Forgets the missing videos, or those of one offline `folder`, once their `count` is confirmed. */
export const handler: Handlers<Data> = {
  async POST(ctx) {
    const fields = await readFields(ctx);
    const folder = fields.get("folder") ?? undefined;
    const videos = videosToForget(ctx.state, folder);
    // If more have gone missing since the question was asked, it is asked again.
    if (videos.length && fields.get("count") !== String(videos.length)) {
      ctx.state.head = { title: "Library", noindex: true };
      return { data: { folder, count: videos.length } };
    }
    await libraryOf(ctx.state).forget(videos);
    return ctx.redirect(LIST, 303);
  },
};

function videosToForget(state: State, folder?: string): Video[] {
  const library = libraryOf(state);
  if (!folder) return library.index.videos.filter(({ status }) => status === "missing");
  const folders = [...offlineFolders(library, state.viewer), ...formerRoots(library, state.viewer)];
  return folders.find(({ key }) => key === folder)?.videos ?? [];
}

export default function Forget({ data: { folder, count } }: PageProps<Data>): JSX.Element {
  return (
    <NarrowPage
      title={`Forget ${counted(count, "video")}?`}
      intro="Their positions, favourites and pairs are deleted for good. No file is touched."
    >
      <div class="flex gap-2">
        <ActionForm action="/library/forget" fields={{ folder, count: String(count) }}>
          <Button type="submit" look="stop">Forget</Button>
        </ActionForm>
        <LinkButton href={LIST}>Keep them</LinkButton>
      </div>
    </NarrowPage>
  );
}
