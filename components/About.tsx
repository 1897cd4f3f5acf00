import type { JSX } from "preact";
import type { Details } from "@/lib/server/catalog/entry.ts";
import { Card } from "./Card.tsx";
import { Notice } from "./Notice.tsx";
import { Folded, Hint, Link } from "./Text.tsx";

/** What a script's file says about it, and what had to be repaired to read it. */
export function About({ details }: { details: Details }): JSX.Element | null {
  const { description, performers, links, warnings } = details;
  if (!description && !performers.length && !links.length && !warnings.length) return null;
  return (
    <Card title="About">
      {description && <p class="max-w-3xl whitespace-pre-line break-words text-sm">{description}
      </p>}
      {performers.length > 0 && <Hint>With {performers.join(", ")}</Hint>}
      {links.map(({ label, url }) => (
        <Hint key={label}>
          {label}: <Link href={url} rel="nofollow ugc noreferrer">{new URL(url).host}</Link>
        </Hint>
      ))}
      {warnings.length > 0 && (
        <Folded summary="Repairs made while reading">
          <Notice tone="warning" items={warnings} />
        </Folded>
      )}
    </Card>
  );
}
