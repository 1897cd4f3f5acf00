import { DatabaseError } from "../database/database.ts";
import { tokenMatches } from "./tokens.ts";
import { MEGABYTE } from "../../script/model/limits.ts";
import { HttpError } from "../host/http_error.ts";
import type { Context, Method, Middleware } from "../host/types.ts";
import { readCookie } from "../http/cookies.ts";
import { hasParameter } from "../http/read_parameters.ts";
import { requestedEntry } from "../catalog/stored_script.ts";
import { mayBrowse, mayEdit, mayUpload } from "./viewer.ts";

/** Three times the largest public script that we know of. */
const LARGE_BYTES = 2 * MEGABYTE;
/** A database that has gone silent takes up to 30 s to fail. */
const SESSION_WAIT_MS = 2000;

/**
 * What a request does. The last four are open to all, but counted: `show` when it has steps, and
 * `derive` also when it names a format or its script is large.
 */
type Need = "nothing" | "browse" | "upload" | "edit" | "sign-in" | "convert" | "show" | "derive";

/** Every route. One that is missing here answers nobody. */
const NEEDS: Record<string, Partial<Record<Method, Need>>> = {
  "/": { GET: "browse" },
  "/admin": { GET: "nothing", POST: "nothing" },
  "/admin/sign-in": { GET: "sign-in", POST: "sign-in" },
  "/convert": { GET: "nothing", POST: "convert" },
  "/device": { GET: "nothing" },
  "/generate": { GET: "nothing", POST: "convert" },
  "/generate/save": { POST: "upload" },
  "/healthz": { GET: "nothing" },
  "/mine": { GET: "nothing" },
  "/play": { GET: "nothing" },
  "/restim": { GET: "nothing", POST: "convert" },
  "/upload": { GET: "upload", POST: "upload" },
  "/scripts/:id": { GET: "show" },
  "/scripts/:id/copy": { POST: "upload" },
  "/scripts/:id/delete": { POST: "edit" },
  "/scripts/:id/download": { GET: "derive" },
  "/scripts/:id/edit": { GET: "edit", POST: "edit" },
  "/scripts/:id/heatmap.png": { GET: "derive" },
  "/scripts/:id/heatmap.svg": { GET: "derive" },
  "/scripts/:id/original": { GET: "nothing" },
  "/scripts/:id/thumbnail.png": { GET: "nothing" },
  "/scripts/:id/unlock": { GET: "nothing", POST: "sign-in" },
  "/api/convert": { POST: "convert" },
  "/api/inspect": { POST: "convert" },
  "/api/restim": { POST: "convert" },
  "/api/scripts": { GET: "browse", POST: "upload" },
  "/api/scripts/:id": { GET: "nothing", PATCH: "edit", DELETE: "edit" },
  "/api/uploads": { POST: "upload" },
};

/** The one place that decides who may do what, and how often, for pages and API alike. */
export const enforceAccess: Middleware = async (ctx) => {
  const { req, route, state } = ctx;
  if (route === null) return ctx.next();
  const isRead = req.method === "GET" || req.method === "HEAD";
  const need = NEEDS[route]?.[isRead ? "GET" : req.method as Method];
  if (!need) {
    const Allow = Object.keys(NEEDS[route] ?? {}).join(", ");
    throw new HttpError(405, "method_not_allowed", `This address takes ${Allow}.`, { Allow });
  }

  await identify(ctx, need);
  if (need === "browse" && !mayBrowse(state)) {
    refuse(ctx, "This catalog is private. A script's own link still works.");
  }
  if (need === "upload" && !mayUpload(state)) {
    refuse(ctx, "Only the admin can add scripts to this catalog.");
  }
  if (need === "edit" && !mayEdit(state, await requestedEntry(ctx))) {
    refuse(
      ctx,
      "Only its uploader, someone with its edit token, or the admin can change this script.",
    );
  }

  if (need === "sign-in") state.limits.signIn.spend(state.address);
  if (!state.viewer.isAdmin && await isWork(ctx, need)) state.limits.work.spend(state.address);
  return ctx.next();
};

async function isWork(ctx: Context, need: Need): Promise<boolean> {
  const { searchParams } = ctx.url;
  if (need === "show") return searchParams.has("step");
  if (need !== "derive") {
    return need === "convert" || (need === "upload" && ctx.req.method === "POST");
  }
  return hasParameter(searchParams, "step") || hasParameter(searchParams, "format") ||
    (await requestedEntry(ctx)).sizeBytes > LARGE_BYTES;
}

async function identify(ctx: Context, need: Need): Promise<void> {
  const { req, params, state } = ctx;
  const bearer = /^Bearer +(.+)$/i.exec(req.headers.get("Authorization") ?? "")?.[1];
  // Once the limit is reached a right token is refused too, or guessing could go on.
  if (bearer) state.limits.wrongToken.check(state.address);
  const isAdmin = state.admin.hasToken(bearer) || await isSignedIn(ctx, need);
  state.viewer = {
    isAdmin,
    ownerToken: readCookie(ctx, "owner"),
    editToken: bearer ?? readCookie(ctx, "edit"),
  };
  if (!bearer || isAdmin) return;
  const entry = params.id ? await state.catalog.find(params.id) : undefined;
  if (!tokenMatches(bearer, entry?.tokenHash)) state.limits.wrongToken.spend(state.address);
}

/**
 * Sessions are in the database. While it is down, the admin counts as a visitor wherever a visitor
 * may go, so that the pages which need no database keep working.
 */
async function isSignedIn(ctx: Context, need: Need): Promise<boolean> {
  const { req, state } = ctx;
  const session = readCookie(ctx, "admin");
  if (!session) return false;
  const checking = state.admin.hasSession(session);
  const isOpenForm = need === "upload" && req.method === "GET" && mayUpload(state);
  if (need !== "nothing" && need !== "convert" && !isOpenForm) return await checking;

  const late = Promise.withResolvers<boolean>();
  const timer = setTimeout(() => late.resolve(false), SESSION_WAIT_MS);
  try {
    return await Promise.race([checking, late.promise]);
  } catch (error) {
    if (error instanceof DatabaseError) return false;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

/** 401 asks for a token, and 403 says that the one given is not enough. */
function refuse({ state: { viewer } }: Context, message: string): never {
  if (viewer.editToken) throw new HttpError(403, "forbidden", message);
  throw new HttpError(401, "unauthorized", message, { "WWW-Authenticate": "Bearer" });
}
