/** A JSON object. */
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A copy of `fields` in which the `known` keys have their proper letter case. */
export function withKnownKeys(fields: Fields, known: readonly string[]): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => {
      const folded = key.trim().toLowerCase();
      const proper = known.find((name) => name.toLowerCase() === folded);
      return [proper === undefined || proper in fields ? key : proper, value];
    }),
  );
}
