import type { Context } from "../host/types.ts";

/** A JSON response. The request's warnings go in front of any that `body` has. */
export function jsonReply(
  { state }: Context,
  body: Record<string, unknown> & { warnings?: readonly string[] },
  init?: ResponseInit,
): Response {
  if (!state.warnings.length) return Response.json(body, init);
  return Response.json({ ...body, warnings: [...state.warnings, ...body.warnings ?? []] }, init);
}
