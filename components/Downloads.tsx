import type { JSX } from "preact";
import { recipeQuery } from "@/lib/script/options/recipe_text.ts";
import { Button, LinkButton } from "./Button.tsx";
import { Card } from "./Card.tsx";
import { Hint, Link } from "./Text.tsx";

interface DownloadsProps {
  id: string;
  /** The revision that the page pins, if any. */
  revision?: string;
  /** The steps of the version on show. */
  steps: readonly string[];
  fileNames: readonly string[];
  maySave: boolean;
}

export function Downloads(
  { id, revision, steps, fileNames, maySave }: DownloadsProps,
): JSX.Element {
  const row = (version: string, recipe: readonly string[]): JSX.Element => (
    <div class="flex flex-wrap items-center gap-2">
      <span class="w-full text-sm font-medium sm:w-auto sm:flex-1">{version}</span>
      {[["funscript", "Funscript"], ["csv", "Handy CSV"]].map(([format, label]) => (
        <LinkButton
          key={format}
          f-client-nav={false}
          icon="download"
          aria-label={`${version}: ${label}`}
          rel="nofollow"
          href={`/scripts/${id}/download${recipeQuery(recipe, { format, revision })}`}
        >
          {label}
        </LinkButton>
      ))}
    </div>
  );
  return (
    <Card id="download" title="Download" class="scroll-mt-20">
      {row(steps.length ? "This version" : "Full speed", steps)}
      {!steps.length && row("Half speed", ["halve"])}
      <form
        method="post"
        action={`/scripts/${id}/copy${recipeQuery(steps, { revision })}`}
        class="flex flex-wrap gap-2"
      >
        <LinkButton rel="nofollow" href={`/convert${recipeQuery(steps, { script: id, revision })}`}>
          {steps.length ? "Edit the steps" : "More steps and formats"}
        </LinkButton>
        <LinkButton rel="nofollow" href={`/restim${recipeQuery(steps, { script: id, revision })}`}>
          Files for restim
        </LinkButton>
        {maySave && steps.length > 0 && <Button type="submit">Save to catalog</Button>}
      </form>
      <Hint>
        Original upload: {fileNames.map((name, i) => (
          <span key={i}>
            {i > 0 && ", "}
            <Link
              f-client-nav={false}
              href={`/scripts/${id}/original${
                recipeQuery([], { file: i ? String(i) : "", revision })
              }`}
            >
              {name}
            </Link>
          </span>
        ))}
      </Hint>
    </Card>
  );
}
