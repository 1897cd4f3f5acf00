import * as v from "valibot";

/** The JSON in `text` as `schema` reads it; undefined when it is no JSON, or does not fit. */
export function readMessage<T>(schema: v.GenericSchema<unknown, T>, text = ""): T | undefined {
  try {
    return v.parse(schema, JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** A number of seconds. The limit, of about three years, keeps sums of them finite. */
export const SECONDS = v.pipe(v.number(), v.minValue(0), v.maxValue(1e8));
export const RATE = v.pipe(v.number(), v.minValue(0.01), v.maxValue(100));

/** A field that counts as absent when its value does not fit. */
export function lenient<T>(
  schema: v.GenericSchema<unknown, T>,
): v.GenericSchema<unknown, T | undefined> {
  return v.fallback(v.optional(schema), undefined);
}
