import type { JSX } from "preact";
import { Button } from "../Button.tsx";
import { Field, Input } from "../Field.tsx";
import { Hint, Link, NarrowPage } from "../Text.tsx";

/** What a browser that is not signed in gets in place of any page of the library. */
export function PassForm({ failed }: { failed: boolean }): JSX.Element {
  return (
    <NarrowPage title="Library" intro="Type the code of your pass.">
      <form method="post" action="/admin/sign-in" class="flex flex-col gap-4">
        <input type="hidden" name="pass" />
        <Field label="Code" error={failed ? "No pass has that code." : undefined}>
          <Input
            name="token"
            placeholder="xxxx-xxxx-xxxx"
            autocomplete="off"
            autocapitalize="none"
            spellcheck={false}
            required
          />
        </Field>
        <Button type="submit" look="primary" class="w-fit">Sign in</Button>
      </form>
      <Hint>
        The admin makes passes. If this is your server, open the link that it printed at its start,
        or <Link href="/admin">sign in as the admin</Link>.
      </Hint>
    </NarrowPage>
  );
}
