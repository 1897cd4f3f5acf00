import type { Middleware } from "../host/types.ts";
import { addNotes } from "./notes_header.ts";

/** Adds the headers that the request has gathered, and runs its clean-ups. */
export const finishResponse: Middleware = async (ctx) => {
  const { state } = ctx;
  try {
    const response = await ctx.next();
    for (const [name, value] of state.headers) response.headers.append(name, value);
    addNotes(response.headers, state.warnings);
    // What a page shows depends on who asks, so no shared cache may keep it.
    if (!response.headers.has("Cache-Control")) {
      response.headers.set("Cache-Control", "private, no-cache");
    }
    return response;
  } finally {
    for (const cleanUp of state.cleanUps) cleanUp();
  }
};
