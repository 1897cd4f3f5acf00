import type { JSX } from "preact";
import type { Concern } from "@/lib/server/library/suggestions/attention.ts";
import { Button, LinkButton } from "../Button.tsx";
import { CARD } from "../Card.tsx";
import { Hint } from "../Text.tsx";
import { ActionForm } from "./ActionForm.tsx";
import { Offers } from "./Offers.tsx";

/** One thing that needs attention, with what can be done about it. */
export function ConcernCard({ concern, back }: { concern: Concern; back: string }): JSX.Element {
  const { name, detail, videoId, offers, dismissal } = concern;
  return (
    <li class={`${CARD} grid grid-cols-1 gap-x-8 gap-y-3 p-4 ${offers ? "md:grid-cols-2" : ""}`}>
      <div class="flex min-w-0 flex-col gap-1">
        <h2 class="break-words font-medium">
          {videoId ? <a href={`/library/${videoId}`} class="hover:underline">{name}</a> : name}
        </h2>
        {detail && <Hint>{detail}</Hint>}
        {dismissal && (
          <div class="mt-1 flex flex-wrap gap-2">
            <LinkButton href={`/library/${videoId}/pair?${new URLSearchParams({ back })}`}>
              Find a script
            </LinkButton>
            <ActionForm
              action={`/library/${videoId}/pair`}
              fields={{ script: dismissal.scriptKey, back }}
            >
              <Button type="submit" look="quiet">{dismissal.label}</Button>
            </ActionForm>
          </div>
        )}
      </div>
      {offers && (
        <div class="flex min-w-0 flex-col gap-2">
          <Offers offers={offers} back={back} />
          {!offers.length && <Hint>No other file has a similar name.</Hint>}
        </div>
      )}
    </li>
  );
}
