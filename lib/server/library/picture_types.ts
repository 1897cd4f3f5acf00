const TYPES: ReadonlyMap<string, string> = new Map(Object.entries({
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  png: "image/png",
  webp: "image/webp",
}));

/** The media type of a picture that can be a poster; undefined for any other name. */
export function pictureTypeOf(name: string): string | undefined {
  return TYPES.get(name.slice(name.lastIndexOf(".") + 1).toLowerCase());
}
