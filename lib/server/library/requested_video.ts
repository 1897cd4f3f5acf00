import { videoIdOfLink } from "../access/signed_links.ts";
import type { Context } from "../host/types.ts";
import { NotFound } from "../http/refusal.ts";
import type { State } from "../state.ts";
import type { Library } from "./library.ts";
import type { Video } from "./model.ts";

/** The library, for a route that the access table has let through. */
export function libraryOf({ library }: State): Library {
  if (library) return library;
  throw new NotFound("The library is off. Set MEDIA_DIRS to turn it on.");
}

/** The video that the route's `:id` or `:link` names. */
export function requestedVideo({ params, state }: Context): { library: Library; video: Video } {
  const library = libraryOf(state);
  return { library, video: library.get(params.id ?? videoIdOfLink(params.link)) };
}
