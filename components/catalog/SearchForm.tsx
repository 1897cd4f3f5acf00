import type { JSX } from "preact";
import {
  parseQuery,
  QUERY_OPTIONS,
  RANGES,
  withoutRanges,
} from "@/lib/script/options/catalog_query.ts";
import { formatCount } from "@/lib/script/model/wording.ts";
import type { TagCount } from "@/lib/server/catalog/catalog.ts";
import { Button } from "../Button.tsx";
import { Field, Input, Select } from "../Field.tsx";
import { TAG } from "../Tags.tsx";
import { Folded } from "../Text.tsx";
import { linkWith } from "./link_with.ts";
import { ORDERS, RangeFields } from "./RangeFields.tsx";

interface SearchFormProps {
  url: URL;
  /** The tags to offer. */
  tags: readonly TagCount[];
}

const AXES = [["", "Any"], ["true", "Multi-axis"], ["false", "One axis"]] as const;

/** Search, filters and order, as a plain form whose fields are the address's parameters. */
export function SearchForm({ url, tags }: SearchFormProps): JSX.Element {
  const fields = url.searchParams;
  const query = parseQuery(withoutRanges(fields));
  const typed = (name: string) => ({ name, value: fields.get(name) ?? "" });

  const filtered = [...RANGES, "multiAxis", "order"].some((name) => fields.get(name)) ||
    query.sort !== "newest";
  return (
    <form role="search" class="flex flex-col gap-3">
      {fields.has("unlisted") && <input type="hidden" name="unlisted" />}
      {query.tags.map((tag) => <input key={tag} type="hidden" name="tag" value={tag} />)}
      <div class="flex gap-2">
        <Input
          {...typed("q")}
          type="search"
          aria-label="Search"
          placeholder="Title, tag or file name"
          maxLength={QUERY_OPTIONS.q.maxLength}
        />
        <Button type="submit" look="primary">Search</Button>
      </div>
      <Folded summary="Filter and sort" open={filtered}>
        <div class="grid grid-cols-2 items-start gap-3 md:grid-cols-4">
          <RangeFields fields={fields} />
          <Field label="Axes">
            <Select name="multiAxis" value={String(query.multiAxis ?? "")} choices={AXES} />
          </Field>
          <Field label="Sort by">
            <Select
              name="sort"
              value={query.sort}
              choices={Object.entries(QUERY_OPTIONS.sort.choices)}
            />
          </Field>
          <Field label="Order">
            <Select {...typed("order")} choices={ORDERS} />
          </Field>
          <Button type="submit" class="self-end">Apply</Button>
        </div>
      </Folded>
      <nav aria-label="Filter by tag" class="flex flex-wrap gap-1.5 empty:hidden">
        {query.tags.map((tag) => (
          <a
            key={tag}
            href={linkWith(url, (link) => link.delete("tag", tag))}
            aria-label={`Remove the filter ${tag}`}
            class={`${TAG} !bg-accent !text-on-accent`}
          >
            {tag} ×
          </a>
        ))}
        {tags.map((
          { label, scripts },
        ) => (
          <a
            key={label}
            rel="nofollow"
            href={linkWith(url, (link) => link.append("tag", label))}
            class={TAG}
          >
            {`${label} · ${formatCount(scripts)}`}
          </a>
        ))}
      </nav>
    </form>
  );
}
