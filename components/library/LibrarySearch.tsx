import type { JSX } from "preact";
import { RANGES, withoutRanges } from "@/lib/script/options/catalog_query.ts";
import { LIBRARY_OPTIONS, parseLibraryQuery } from "@/lib/script/options/library_query.ts";
import { Button } from "../Button.tsx";
import { linkWith } from "../catalog/link_with.ts";
import { ORDERS, RangeFields } from "../catalog/RangeFields.tsx";
import { Field, Input, Select } from "../Field.tsx";
import { Folded } from "../Text.tsx";
import { Chip } from "./Chip.tsx";

const CHOICES = ["hasScript", "multiAxis", "sort"] as const;
/** Links set these, and the form passes them on. */
const KEPT = ["folder", "favourite", "unfinished", "seed"];

/** The commonest filters and orders, each a click away. */
const SHORTCUTS: [label: string, fields: Record<string, string>][] = [
  ["Continue watching", { unfinished: "true", sort: "played" }],
  ["Favourites", { favourite: "true" }],
  ["With a script", { hasScript: "true" }],
  ["Newest", { sort: "added" }],
  ["Shuffle", { sort: "random" }],
];

/** Search, filters and order, as a plain form whose fields are the address's parameters. */
export function LibrarySearch({ url }: { url: URL }): JSX.Element {
  const fields = url.searchParams;
  const query = parseLibraryQuery(withoutRanges(fields));
  const isFiltered = [...RANGES, "order"].some((name) => fields.get(name)) ||
    query.multiAxis !== "any" || query.hasScript === "false";
  return (
    <form role="search" class="flex flex-col gap-3">
      {KEPT.filter((name) => fields.get(name)).map((name) => (
        <input key={name} type="hidden" name={name} value={fields.get(name)!} />
      ))}
      <div class="flex gap-2">
        <Input
          name="q"
          value={query.q}
          type="search"
          aria-label="Search"
          placeholder="Name or folder"
          maxLength={LIBRARY_OPTIONS.q.maxLength}
        />
        <Button type="submit" look="primary">Search</Button>
      </div>
      <nav aria-label="Lists" class="flex flex-wrap gap-1.5">
        {SHORTCUTS.map(([label, wanted]) => <Shortcut key={label} {...{ url, label, wanted }} />)}
      </nav>
      <Folded summary="Filter and sort" open={isFiltered}>
        <div class="grid grid-cols-2 items-start gap-3 md:grid-cols-4">
          <RangeFields fields={fields} />
          {CHOICES.map((name) => (
            <Field key={name} label={LIBRARY_OPTIONS[name].label}>
              <Select
                name={name}
                value={query[name]}
                choices={Object.entries(LIBRARY_OPTIONS[name].choices)}
              />
            </Field>
          ))}
          <Field label="Order">
            <Select name="order" value={fields.get("order") ?? ""} choices={ORDERS} />
          </Field>
          <Button type="submit">Apply</Button>
        </div>
      </Folded>
    </form>
  );
}

/** A link that sets the `wanted` parameters, or takes them away when they are set. */
function Shortcut(
  { url, label, wanted }: { url: URL; label: string; wanted: Record<string, string> },
): JSX.Element {
  const entries = Object.entries(wanted);
  const [firstName, firstValue] = entries[0];
  const isOn = url.searchParams.get(firstName) === firstValue;
  const href = linkWith(url, (query) => {
    for (const [name, value] of entries) {
      if (isOn) query.delete(name);
      else query.set(name, value);
    }
    if ("sort" in wanted) ["order", "seed"].forEach((name) => query.delete(name));
  });
  return <Chip href={href} isOn={isOn}>{label}</Chip>;
}
