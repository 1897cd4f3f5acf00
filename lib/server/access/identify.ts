import { DatabaseError } from "../database/database.ts";
import type { Context } from "../host/types.ts";
import { readCookie } from "../http/cookies.ts";
import type { Need } from "./route_needs.ts";
import { tokenMatches } from "./tokens.ts";
import { mayUpload, type Viewer } from "./viewer.ts";

/** A database that has gone silent takes up to 30 s to fail. */
const SESSION_WAIT_MS = 2000;

/** Works out who sends a request, from its token and its cookies, and sets `state.viewer`. */
export async function identify(ctx: Context, need: Need): Promise<void> {
  const { req, params, state } = ctx;
  const bearer = /^Bearer +(.+)$/i.exec(req.headers.get("Authorization") ?? "")?.[1];
  // Once the limit is reached a right token is refused too, or guessing could go on.
  if (bearer) state.limits.wrongToken.check(state.address);
  const hasAdminToken = state.admin.hasToken(bearer);
  const sessions = hasAdminToken ? {} : await sessionsOf(ctx, need);
  const bearerPass = bearer && !hasAdminToken ? await state.passes.findByCode(bearer) : undefined;
  const isAdmin = hasAdminToken || !!sessions.isAdmin;
  state.viewer = {
    isAdmin,
    pass: bearerPass ?? sessions.pass,
    ownerToken: readCookie(ctx, "owner"),
    editToken: bearer ?? readCookie(ctx, "edit"),
  };
  if (!bearer || isAdmin || bearerPass) return;
  const entry = params.id ? await state.catalog.find(params.id) : undefined;
  if (!tokenMatches(bearer, entry?.tokenHash)) state.limits.wrongToken.spend(state.address);
}

type Sessions = Partial<Pick<Viewer, "isAdmin" | "pass">>;

async function findSessions(ctx: Context): Promise<Sessions> {
  const { admin, passes } = ctx.state;
  if (await admin.hasSession(readCookie(ctx, "admin"))) return { isAdmin: true };
  const passSession = readCookie(ctx, "pass");
  return { pass: passSession ? await passes.findBySession(passSession) : undefined };
}

/**
 * Sessions are in the database. While it is down, everyone counts as a visitor wherever a visitor
 * may go, so that the pages which need no database keep working.
 */
async function sessionsOf(ctx: Context, need: Need): Promise<Sessions> {
  const { req, state } = ctx;
  if (!readCookie(ctx, "admin") && !readCookie(ctx, "pass")) return {};
  const checking = findSessions(ctx);
  const isOpenForm = need === "upload" && req.method === "GET" && mayUpload(state);
  if (need !== "nothing" && need !== "convert" && !isOpenForm) return await checking;

  const late = Promise.withResolvers<Sessions>();
  const timer = setTimeout(() => late.resolve({}), SESSION_WAIT_MS);
  try {
    return await Promise.race([checking, late.promise]);
  } catch (error) {
    if (error instanceof DatabaseError) return {};
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
