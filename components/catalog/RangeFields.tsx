import type { JSX } from "preact";
import { QUERY_OPTIONS, rangeFeedback, RANGES } from "@/lib/script/options/catalog_query.ts";
import { CheckedInput } from "../CheckedInput.tsx";
import { Field } from "../Field.tsx";

export const ORDERS = [["", "Usual for the sort"], ["asc", "Ascending"], [
  "desc",
  "Descending",
]] as const;

/** A search form's bounds for length and speed. */
export function RangeFields({ fields }: { fields: URLSearchParams }): JSX.Element {
  return (
    <>
      {RANGES.map((name) => (
        <Field key={name} label={QUERY_OPTIONS[name].label} {...rangeFeedback(fields, name)}>
          <CheckedInput
            name={name}
            value={fields.get(name) ?? ""}
            option={QUERY_OPTIONS[name]}
            error={rangeFeedback(fields, name).error}
          />
        </Field>
      ))}
    </>
  );
}
