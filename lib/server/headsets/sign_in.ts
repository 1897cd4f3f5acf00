import { checkPassCode } from "../access/check_pass_code.ts";
import { isAdminOrPass } from "../access/viewer.ts";
import type { Context } from "../host/types.ts";
import { readFormOrJson } from "../http/read_form.ts";
import { Refusal } from "../http/refusal.ts";

/** Both headsets give these numbers the same meaning. */
export const ACCESS = { member: 1, guest: 0, refused: -1 } as const;

/** Why a headset is shown no video. It reads the message as the name of an empty list. */
export interface Denial {
  access: typeof ACCESS.guest | typeof ACCESS.refused;
  message: string;
}

export interface HeadsetRequest {
  body: Record<string, unknown>;
  denial?: Denial;
}

/**
 * Reads a headset's request, and signs it in by the pass that is its password. The user name does
 * not matter. HereSphere may send the token of an earlier sign-in instead.
 */
export async function readHeadsetRequest(ctx: Context): Promise<HeadsetRequest> {
  const body = await readLeniently(ctx);
  const { req, state } = ctx;
  const token = req.headers.get("auth-token");
  const password = typeof body.password === "string" ? body.password.trim() : "";
  const deny = (access: Denial["access"], message: string): HeadsetRequest => ({
    body,
    denial: { access, message },
  });
  try {
    if (token) state.viewer.pass ??= await state.passes.findBySession(token);
    if (password && !isAdminOrPass(state)) state.viewer.pass = await checkPassCode(ctx, password);
  } catch (error) {
    if (error instanceof Refusal) return deny(ACCESS.refused, error.message);
    throw error;
  }
  if (isAdminOrPass(state)) return { body };
  return password || token
    ? deny(ACCESS.refused, "That password is not the code of a pass")
    : deny(ACCESS.guest, "Sign in with any name, and a pass as the password");
}

/** Headsets send JSON, a form, nothing, or something broken, which counts as nothing. */
export async function readLeniently(ctx: Context): Promise<Record<string, unknown>> {
  try {
    const { fields, json } = await readFormOrJson(ctx);
    return { ...Object.fromEntries(fields), ...json };
  } catch {
    return {};
  }
}
