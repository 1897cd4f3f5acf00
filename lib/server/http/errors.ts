import { DatabaseError } from "../database/database.ts";
import { InputError } from "../../script/model/input_error.ts";
import { HttpError } from "../host/http_error.ts";
import { NotFound, Refusal } from "./refusal.ts";
import type { Middleware } from "../host/types.ts";

/** The refusal that `error` stands for. Throws it on when it is a fault of ours. */
export function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof HttpError && error.status === 404) return new NotFound();
  if (error instanceof DatabaseError) {
    console.error(`The database failed: ${error.message}`);
    const message = "The catalog's database is down or full. Try again in a moment.";
    return new Refusal(503, "unavailable", message, { "Retry-After": "5" });
  }
  if (!(error instanceof InputError)) throw error;
  const inAddress = error.code === "invalid_recipe" || error.code === "invalid_parameter";
  const status = error.code === "too_large" ? 413 : inAddress ? 400 : 422;
  return new Refusal(status, error.code, error.message);
}

/** Gives every failure a status and a message fit to show: as JSON under `/api`, else as a page. */
export const reportErrors: Middleware = async (ctx) => {
  try {
    return await ctx.next();
  } catch (error) {
    const failure = reportable(error);
    if (!/^\/api(\/|$)/.test(ctx.url.pathname)) throw failure;
    const { status, code, message, headers } = failure;
    return Response.json({ error: { code, message } }, { status, headers });
  }
};

function reportable(error: unknown): Refusal {
  try {
    return asRefusal(error);
  } catch {
    console.error(error);
    const message = "Something went wrong on the server. Try again; its log has the details.";
    return new Refusal(500, "internal", message);
  }
}
