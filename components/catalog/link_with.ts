/** The address of a list with one parameter changed. Its empty fields and its place are dropped. */
export function linkWith(
  { pathname, searchParams }: URL,
  change: (query: URLSearchParams) => void,
): string {
  const kept = [...searchParams].filter(([name, value]) =>
    name === "unlisted" || (value && name !== "cursor")
  );
  const query = new URLSearchParams(kept);
  change(query);
  return query.size ? `${pathname}?${query}` : pathname;
}
