import type { JSX } from "preact";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import type { Confirmation } from "@/lib/server/catalog/selection.ts";
import { Button, LinkButton } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import { NarrowPage } from "../Text.tsx";
import { HiddenFields } from "./HiddenFields.tsx";

/** The page that asks before many scripts are deleted. `back` is where to go instead. */
export function ConfirmDeletion(props: Confirmation & { back: string }): JSX.Element {
  const { count, titles, fields, isOutdated, back } = props;
  const scripts = counted(count, "script");
  const more = count > titles.length ? [`and ${formatCount(count - titles.length)} more`] : [];
  return (
    <NarrowPage
      title={`Delete ${scripts}?`}
      intro="Their files and revisions go, and their links stop working. That cannot be undone."
    >
      <Notice tone="warning">
        {isOutdated &&
          "The selection has changed since you were asked, so nothing was deleted yet."}
      </Notice>
      <Notice tone="info" items={[...titles, ...more]} />
      <form method="post" class="flex flex-wrap gap-2">
        <HiddenFields fields={fields} />
        <Button type="submit" look="stop">Delete {scripts}</Button>
        <LinkButton href={back}>Cancel</LinkButton>
      </form>
    </NarrowPage>
  );
}
