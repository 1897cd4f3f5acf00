import { conversionIn } from "../catalog/stored_script.ts";
import type { Context } from "../host/types.ts";
import { download } from "../http/download.ts";
import { readParameters } from "../http/read_parameters.ts";
import { variantWithKey } from "./file_keys.ts";
import type { Library } from "./library.ts";
import type { Variant } from "./model.ts";

/** The one of `variants` that the route's `:key` names, after the request's `step` and `format`. */
export async function variantDownload(
  ctx: Context,
  library: Library,
  variants: readonly Variant[],
): Promise<Response> {
  const { fields } = await readParameters(ctx, { single: ["format"], lists: ["step"] });
  const variant = variantWithKey(variants, ctx.params.key);
  const conversion = { ...conversionIn(fields), ...library.conversionOf(variant) };
  return download(await ctx.state.work.run("download", conversion));
}
