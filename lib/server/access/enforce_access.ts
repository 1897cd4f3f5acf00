import { MEGABYTE } from "../../script/model/limits.ts";
import { Refusal } from "../http/refusal.ts";
import type { Context, Method, Middleware } from "../host/types.ts";
import { hasParameter } from "../http/read_parameters.ts";
import { requestedEntry } from "../catalog/stored_script.ts";
import { isAdminOrPass, mayBrowse, mayEdit, mayUpload } from "./viewer.ts";
import { identify } from "./identify.ts";
import { type Need, NEEDS } from "./route_needs.ts";

/** Three times the largest public script that we know of. */
const LARGE_BYTES = 2 * MEGABYTE;

/** The one place that decides who may do what, and how often, for pages and API alike. */
export const enforceAccess: Middleware = async (ctx) => {
  const { req, route, state } = ctx;
  if (route === null) return ctx.next();
  const isRead = req.method === "GET" || req.method === "HEAD";
  const need = NEEDS[route]?.[isRead ? "GET" : req.method as Method];
  if (!need) {
    const Allow = Object.keys(NEEDS[route] ?? {}).join(", ");
    throw new Refusal(405, "method_not_allowed", `This address takes ${Allow}.`, { Allow });
  }

  await identify(ctx, need);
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
  if (need === "admin" && !state.viewer.isAdmin) refuse(ctx, "Only the admin can do this.");
  if (need === "pass" && !isAdminOrPass(state)) {
    refuse(ctx, "This is for the admin and for holders of a pass.");
  }

  if (need === "sign-in") state.limits.signIn.spend(state.address);
  if (!state.viewer.isAdmin && await isWork(ctx, need)) state.limits.work.spend(state.address);
  return ctx.next();
};

async function isWork(ctx: Context, need: Need): Promise<boolean> {
  const { searchParams } = ctx.url;
  if (need === "show") return searchParams.has("step");
  if (need !== "derive") {
    return need === "convert" || need === "revise" ||
      (need === "upload" && ctx.req.method === "POST");
  }
  return ["step", "format", "revision"].some((name) => hasParameter(searchParams, name)) ||
    (await requestedEntry(ctx)).sizeBytes > LARGE_BYTES;
}

/** 401 asks for a token, and 403 says that the one given is not enough. */
function refuse({ state: { viewer } }: Context, message: string): never {
  if (viewer.editToken || viewer.pass) throw new Refusal(403, "forbidden", message);
  throw new Refusal(401, "unauthorized", message, { "WWW-Authenticate": "Bearer" });
}
