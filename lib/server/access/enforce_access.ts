import { MEGABYTE } from "../../script/model/limits.ts";
import { NotFound, Refusal } from "../http/refusal.ts";
import type { Context, Method, Middleware } from "../host/types.ts";
import { hasParameter } from "../http/read_parameters.ts";
import { requestedEntry } from "../catalog/stored_script.ts";
import { isAdminOrPass, mayBrowse, mayEdit, mayUpload } from "./viewer.ts";
import { identify } from "./identify.ts";
import { type Need, NEEDS } from "./route_needs.ts";

/** Three times the largest public script that we know of. */
const LARGE_BYTES = 2 * MEGABYTE;
const LIBRARY_NEEDS: readonly Need[] = ["library", "library-admin", "link", "headset"];

/** The one place that decides who may do what, and how often, for pages and API alike. */
export const enforceAccess: Middleware = async (ctx) => {
  const { req, route, state } = ctx;
  if (route === null) return ctx.next();
  const isRead = req.method === "GET" || req.method === "HEAD";
  const need = NEEDS[route]?.[isRead ? "GET" : req.method as Method];
  // Without a library, only the admin learns that there could be one.
  const isOfLibrary = Object.values(NEEDS[route] ?? {}).some((need) =>
    LIBRARY_NEEDS.includes(need)
  );
  if (isOfLibrary && !state.library) {
    await identify(ctx, "library");
    if (!state.viewer.isAdmin) throw new NotFound();
  }
  if (!need) {
    const Allow = Object.keys(NEEDS[route] ?? {}).join(", ");
    throw new Refusal(405, "method_not_allowed", `This address takes ${Allow}.`, { Allow });
  }

  if (need !== "link") await identify(ctx, need);
  if (need === "browse" && !mayBrowse(state)) {
    refuse(ctx, "This catalog is private. A script's own link still works.");
  }
  if (need === "upload" && !mayUpload(state)) {
    refuse(ctx, "Only the admin can add scripts to this catalog.");
  }
  if ((need === "edit" || need === "revise") && !mayEdit(state, await requestedEntry(ctx))) {
    refuse(
      ctx,
      "Only its uploader, someone with its edit token, or the admin can change this script.",
    );
  }
  if ((need === "admin" || need === "library-admin") && !state.viewer.isAdmin) {
    refuse(ctx, "Only the admin can do this.");
  }
  if ((need === "pass" || need === "library") && !isAdminOrPass(state)) {
    refuse(ctx, "This is for the admin and for holders of a pass.");
  }
  if (need === "link") await checkLink(ctx);

  if (need === "sign-in") state.limits.signIn.spend(state.address);
  if (!state.viewer.isAdmin && await isWork(ctx, need)) state.limits.work.spend(state.address);
  return ctx.next();
};

/** The link alone decides, so that it ends with its pass whoever else is signed in. */
async function checkLink({ params, state }: Context): Promise<void> {
  const holder = await state.links.check(params.link);
  if (!holder) {
    throw new Refusal(403, "forbidden", "This link is not valid, or its pass was deleted.");
  }
  state.viewer.pass = holder.pass;
}

async function isWork(ctx: Context, need: Need): Promise<boolean> {
  const { searchParams } = ctx.url;
  if (need === "show") return searchParams.has("step");
  if (need !== "derive") {
    return ["convert", "revise", "bulk"].includes(need) ||
      (need === "upload" && ctx.req.method === "POST");
  }
  return ["step", "format", "revision"].some((name) => hasParameter(searchParams, name)) ||
    (await requestedEntry(ctx)).sizeBytes > LARGE_BYTES;
}

/** 401 asks for a token, and 403 says that the one given is not enough. */
export function refuse({ state: { viewer } }: Context, message: string): never {
  if (viewer.editToken || viewer.pass) throw new Refusal(403, "forbidden", message);
  throw new Refusal(401, "unauthorized", message, { "WWW-Authenticate": "Bearer" });
}
