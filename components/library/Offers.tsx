import type { JSX } from "preact";
import type { Offer } from "@/lib/server/library/suggestions/suggest.ts";
import { Suggestion } from "../player/Suggestion.tsx";
import { ActionForm } from "./ActionForm.tsx";

/** Pairs that one click makes. `back` is the page to show afterwards. */
export function Offers({ offers, back }: { offers: readonly Offer[]; back: string }): JSX.Element {
  return (
    <>
      {offers.map(({ videoId, scriptKey, name, reason }) => (
        <ActionForm
          key={videoId + scriptKey}
          action={`/library/${videoId}/pair`}
          fields={{ script: scriptKey, back }}
        >
          <Suggestion name={name} reason={reason} />
        </ActionForm>
      ))}
    </>
  );
}
