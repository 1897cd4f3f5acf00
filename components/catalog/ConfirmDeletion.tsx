import type { JSX } from "preact";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import type { Confirmation } from "@/lib/server/catalog/selection.ts";
import { Button, LinkButton } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import { NarrowPage } from "../Text.tsx";
import { HiddenFields } from "./HiddenFields.tsx";

interface ConfirmDeletionProps extends Confirmation {
  /** Where the answer goes. After client navigation, the page has the address of the one before. */
  action: string;
  /** Where to go instead. */
  back: string;
}

/** The page that asks before many scripts are deleted. */
export function ConfirmDeletion(props: ConfirmDeletionProps): JSX.Element {
  const { count, titles, fields, isOutdated, action, back } = props;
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
      <form method="post" action={action} class="flex flex-wrap gap-2">
        <HiddenFields fields={fields} />
        <Button type="submit" look="stop">Delete {scripts}</Button>
        <LinkButton href={back}>Cancel</LinkButton>
      </form>
    </NarrowPage>
  );
}
