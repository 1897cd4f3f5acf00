import type { JSX } from "preact";
import { Button } from "../Button.tsx";
import { Field, Input } from "../Field.tsx";

interface TokenFormProps {
  label: string;
  /** The button's text. */
  action: string;
  /** Where it posts; by default, to its own page. */
  to?: string;
  error?: string;
}

export function TokenForm({ label, action, to, error }: TokenFormProps): JSX.Element {
  return (
    <form method="post" action={to} class="flex flex-col gap-4">
      <Field label={label} error={error}>
        <Input type="password" name="token" autocomplete="current-password" required />
      </Field>
      <Button type="submit" look="primary" class="w-fit">{action}</Button>
    </form>
  );
}
