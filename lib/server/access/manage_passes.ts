import { InputError } from "../../script/model/input_error.ts";
import { plainLine } from "../catalog/labels.ts";
import type { Context } from "../host/types.ts";
import { NotFound } from "../http/refusal.ts";
import { readParameters } from "../http/read_parameters.ts";
import type { Pass } from "./passes.ts";
import { isToken } from "./tokens.ts";

export const PASS_NAME_LENGTH = 60;

/** Makes a pass with the `name` that a request gives. */
export async function createRequestedPass(ctx: Context): Promise<Pass & { code: string }> {
  const { fields, json } = await readParameters(ctx, { single: ["name"], json: true });
  const given = json.name ?? fields.get("name");
  const name = typeof given === "string" ? plainLine(given) : "";
  if (!name || [...name].length > PASS_NAME_LENGTH) {
    throw new InputError(
      "invalid_parameter",
      `Give the pass a name of up to ${PASS_NAME_LENGTH} characters, such as "Phone".`,
    );
  }
  return await ctx.state.passes.create(name);
}

/** Deletes the pass that the route's `:id` names. */
export async function deleteRequestedPass({ params, state }: Context): Promise<void> {
  if (isToken(params.id) && await state.passes.remove(params.id)) return;
  throw new NotFound("There is no such pass. It may have been deleted.");
}
