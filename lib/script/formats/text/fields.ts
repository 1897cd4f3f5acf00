/** A JSON object. */
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A copy of `fields` in which the `known` keys have their proper letter case. */
export function withKnownKeys(fields: Fields, known: readonly string[]): Fields {
  if (Object.keys(fields).every((key) => known.includes(key))) return { ...fields };
  return Object.fromEntries(
    Object.entries(fields).map(([key, value]) => {
      const folded = key.trim().toLowerCase();
      const proper = known.find((name) => name.toLowerCase() === folded);
      return [proper === undefined || proper in fields ? key : proper, value];
    }),
  );
}

/** The strings and numbers in a value or a list, as texts. Empty ones are left out. */
export function asTexts(value: unknown): string[] {
  return [value].flat()
    .filter((item) => item !== "" && (typeof item === "string" || typeof item === "number"))
    .map(String);
}

/** Whether a value, or an item of a list, has text other than spaces. */
export function hasText(value: unknown): boolean {
  return asTexts(value).some((text) => text.trim());
}
