import { parseFileName, stemOf } from "@/lib/script/files/file_name.ts";
import type { ScriptFile } from "@/lib/script/files/sibling_axes.ts";
import { addScript } from "@/lib/server/catalog/add_script.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { variantWithKey } from "@/lib/server/library/file_keys.ts";
import { requestedVideo } from "@/lib/server/library/requested_video.ts";

/** Copies a script to the catalog. It is unlisted, since its title would show what the library has. */
export const handler: Handlers = {
  async POST(ctx) {
    const { library, video } = requestedVideo(ctx);
    const strokes = library.variantsOf(video).filter(({ kind }) => kind === "stroke");
    const variant = variantWithKey(strokes, (await readFields(ctx)).get("script"));
    const files = await library.conversionOf(variant).files.load();
    const { entry } = await addScript(ctx, namedAlike(files), { visibility: "unlisted" });
    return ctx.redirect(`/scripts/${entry.id}?added`, 303);
  },
};

/** An axis file may have joined by the video's name. Without the video, it needs its main file's. */
function namedAlike([main, ...axes]: ScriptFile[]): ScriptFile[] {
  const renamed = axes.map(({ name, bytes }) => {
    const { axis, extension } = parseFileName(name);
    return { name: `${stemOf(main.name)}.${axis}.${extension}`, bytes };
  });
  return [main, ...renamed];
}
