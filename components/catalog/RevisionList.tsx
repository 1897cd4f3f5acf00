import type { JSX } from "preact";
import type { RevisionSummary } from "@/lib/server/catalog/entry.ts";
import { Button, LinkButton } from "../Button.tsx";
import { Card } from "../Card.tsx";
import { Folded, Hint, Link } from "../Text.tsx";
import { figuresText } from "./figures_text.ts";
import { Moment } from "./Moment.tsx";
import { Thumbnail } from "./Thumbnail.tsx";

interface RevisionListProps {
  id: string;
  /** The newest first. */
  revisions: readonly RevisionSummary[];
  isEditor: boolean;
}

/** An entry's revisions, each with the way to see it, and for its editors to restore or delete it. */
export function RevisionList({ id, revisions, isEditor }: RevisionListProps): JSX.Element {
  const path = `/scripts/${id}`;
  return (
    <Card title="Revisions">
      <ol class="flex flex-col divide-y">
        {revisions.map((item, i) => {
          const { revision, note } = item;
          const older = revisions[i + 1]?.revision;
          return (
            <li
              key={revision}
              class="flex flex-wrap items-start gap-x-4 gap-y-2 py-3 first:pt-0 last:pb-0"
            >
              <Thumbnail {...item} id={id} />
              <div class="min-w-0 flex-1 basis-56">
                <p class="break-words text-sm">
                  <Link rel="nofollow" href={`${path}?revision=${revision}`}>
                    Revision {revision}
                  </Link>
                  {i === 0 && " (newest)"}
                  {note && `: ${note}`}
                </p>
                <Hint>
                  <Moment unixMs={item.revisedAt} /> ·{" "}
                  <span class="inline-block">{figuresText(item)}</span>
                </Hint>
                {isEditor && revisions.length > 1 && (
                  <DeleteRevision path={path} revision={revision} />
                )}
              </div>
              <form method="post" action={`${path}/revisions`} class="flex gap-2 empty:hidden">
                {older && (
                  <LinkButton
                    rel="nofollow"
                    aria-label={`What changed in revision ${revision}`}
                    href={`${path}/revisions?older=${older}&newer=${revision}`}
                  >
                    What changed
                  </LinkButton>
                )}
                {isEditor && i > 0 && (
                  <Button
                    type="submit"
                    name="restore"
                    value={revision}
                    aria-label={`Restore revision ${revision}`}
                  >
                    Restore
                  </Button>
                )}
              </form>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}

function DeleteRevision({ path, revision }: { path: string; revision: number }): JSX.Element {
  return (
    <Folded summary={`Delete revision ${revision}`}>
      <Hint>Its files go, and links that pin it stop working. That cannot be undone.</Hint>
      <form method="post" action={`${path}/revisions`}>
        <Button type="submit" look="stop" name="delete" value={revision}>Delete for good</Button>
      </form>
    </Folded>
  );
}
