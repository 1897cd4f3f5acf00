import type { Context } from "../host/types.ts";
import type { Pass } from "./passes.ts";

/**
 * The pass of a code that came as a password. A wrong one counts as a sign-in attempt, and past that
 * limit a right one is refused too, or guessing could go on.
 */
export async function checkPassCode({ state }: Context, code: string): Promise<Pass | undefined> {
  state.limits.signIn.check(state.address);
  const pass = await state.passes.findByCode(code);
  if (!pass) state.limits.signIn.spend(state.address);
  return pass;
}
