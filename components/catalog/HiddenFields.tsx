import type { JSX } from "preact";

/** Fields that a form sends on unchanged. */
export function HiddenFields({ fields }: { fields: readonly [string, string][] }): JSX.Element {
  return (
    <>
      {fields.map(([name, value], i) => <input key={i} type="hidden" name={name} value={value} />)}
    </>
  );
}
