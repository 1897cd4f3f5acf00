import type { JSX } from "preact";
import type { Pass } from "@/lib/server/access/passes.ts";
import { Button } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Field, Input } from "../Field.tsx";
import { Hint } from "../Text.tsx";

/** The admin's passes, and the form that makes another. */
export function PassList(
  { passes, nameLength }: { passes: readonly Pass[]; nameLength: number },
): JSX.Element {
  return (
    <Card id="passes" title="Passes">
      <Hint>
        A pass lets a phone, a television or a headset browse and play the library. Deleting it
        signs that device out and ends its links.
      </Hint>
      <ul class="divide-y empty:hidden">
        {passes.map(({ id, name, createdAt }) => (
          <li key={id} class="flex items-center justify-between gap-3 py-2">
            <div class="min-w-0">
              <p class="truncate font-medium">{name}</p>
              <Hint>Made on {new Date(createdAt).toISOString().slice(0, 10)}</Hint>
            </div>
            <form method="post" action={`/admin/passes/${id}/delete`}>
              <Button type="submit" aria-label={`Delete the pass ${name}`}>Delete</Button>
            </form>
          </li>
        ))}
      </ul>
      <form method="post" action="/admin/passes" class="grid grid-cols-[1fr_auto] items-end gap-2">
        <Field label="Name of a new pass">
          <Input name="name" placeholder="Phone" maxLength={nameLength} required />
        </Field>
        <Button type="submit" look="primary">Make a pass</Button>
      </form>
    </Card>
  );
}
