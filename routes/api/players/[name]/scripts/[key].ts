import type { Handlers } from "@/lib/server/host/types.ts";
import { libraryOf } from "@/lib/server/library/requested_video.ts";
import { variantDownload } from "@/lib/server/library/variant_download.ts";
import { looseVariantsFor } from "@/lib/server/players/find_scripts.ts";

/** A script of the library for a video that is only in the player. */
export const handler: Handlers = {
  GET(ctx) {
    const library = libraryOf(ctx.state);
    const { video } = ctx.state.players.get(ctx.params.name);
    return variantDownload(ctx, library, video ? looseVariantsFor(library, video.location) : []);
  },
};
