import type { JSX } from "preact";
import { ScriptEditor, type ScriptEditorProps } from "@/islands/ScriptEditor.tsx";
import { stemOf } from "@/lib/script/files/file_name.ts";
import { editorPage } from "@/lib/server/catalog/editor_page.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { NotFound } from "@/lib/server/http/refusal.ts";
import { fileNameOf } from "@/lib/server/library/model.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";
import { videoLinks } from "@/lib/server/library/video_links.ts";

export const handler: Handlers<ScriptEditorProps> = {
  async GET(ctx) {
    const { library, video } = requestedVideo(ctx);
    const links = videoLinks(ctx.state, video, "");
    const name = ctx.url.searchParams.get("variant");
    // Read as a file of its own, a script of other axes alone would drive the stroke.
    const variant = library.variantsOf(video)
      .find((candidate) => candidate.name === name && candidate.kind === "stroke");
    if (name && !variant) throw new NotFound("This video has no stroke script of that name.");
    const data = await editorPage(ctx, {
      video: { name: fileNameOf(video.path), source: links.media, codecs: video.facts?.codecs },
      served: variant && { name: `${stemOf(variant.name)}.funscript`, url: links.script(variant) },
    });
    return { data };
  },
};

export default function LibraryEditor({ data }: PageProps<ScriptEditorProps>): JSX.Element {
  return <ScriptEditor {...data} />;
}
