/** The parameters by which a list reports what was just done to it. */
const OUTCOMES = ["changed", "deleted"];

/** The address of a list with one parameter changed. Its empty fields and its place are dropped. */
export function linkWith(
  { pathname, searchParams }: Pick<URL, "pathname" | "searchParams">,
  change: (query: URLSearchParams) => void,
  { keepPlace = false } = {},
): string {
  const dropped: string[] = [...OUTCOMES, "fresh-partial", ...keepPlace ? [] : ["cursor"]];
  const kept = [...searchParams].filter(([name, value]) =>
    name === "unlisted" || (value && !dropped.includes(name))
  );
  const query = new URLSearchParams(kept);
  change(query);
  return query.size ? `${pathname}?${query}` : pathname;
}

/** The address of the same list with no search, filter or place. */
export function wholeList({ pathname, searchParams }: URL): string {
  return searchParams.has("unlisted") ? `${pathname}?unlisted=` : pathname;
}

/** Whether the address of a list has a search, a filter or a place. */
export function isNarrowed(url: URL): boolean {
  return linkWith(url, () => {}, { keepPlace: true }) !== wholeList(url);
}
