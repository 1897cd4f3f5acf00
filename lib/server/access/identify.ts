import { DatabaseError } from "../database/database.ts";
import type { Context } from "../host/types.ts";
import { readCookie } from "../http/cookies.ts";
import type { Need } from "./route_needs.ts";
import { tokenMatches } from "./tokens.ts";
import { mayUpload } from "./viewer.ts";

/** A database that has gone silent takes up to 30 s to fail. */
const SESSION_WAIT_MS = 2000;

/** Works out who sends a request, from its token and its cookies, and sets `state.viewer`. */
export async function identify(ctx: Context, need: Need): Promise<void> {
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
