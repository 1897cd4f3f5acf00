import { NotFound } from "../http/refusal.ts";
import type { Variant } from "./model.ts";
import { versionOf } from "./pictures/picture_cache.ts";

/** What stands for a file in a link or a form, since no path is taken from a request. */
export function keyOf(location: string): string {
  return versionOf(location);
}

export function variantKey({ files: [main] }: Variant): string {
  return keyOf(main.name);
}

/** The one of `variants` that has this key. It refuses with 404 when none has. */
export function variantWithKey(variants: readonly Variant[], key: string | null): Variant {
  const variant = variants.find((variant) => variantKey(variant) === key);
  if (variant) return variant;
  throw new NotFound("That script is no longer there. It may have been moved or renamed.");
}
