import type { JSX } from "preact";
import type { Entry } from "@/lib/server/catalog/entry.ts";
import { Card } from "./Card.tsx";
import { LinkedText } from "./LinkedText.tsx";
import { Notice } from "./Notice.tsx";
import { Folded, Hint, Link } from "./Text.tsx";

/** What is told about a script, and what had to be repaired to read it. */
export function About({ entry }: { entry: Entry }): JSX.Element | null {
  const { description, performers, videoUrl, details: { warnings } } = entry;
  const links = [
    ...videoUrl ? [{ label: "Video", url: videoUrl }] : [],
    ...entry.details.links.filter(({ label }) => label !== "Video"),
  ];
  if (!description && !performers.length && !links.length && !warnings.length) return null;
  return (
    <Card title="About">
      {description && (
        <p class="max-w-3xl whitespace-pre-line break-words text-sm">
          <LinkedText text={description} />
        </p>
      )}
      {performers.length > 0 && <Hint>With {performers.join(", ")}</Hint>}
      {links.map(({ label, url }) => (
        <Hint key={label}>
          {label}: <Address text={url} />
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

/** A link that shows its host, if `text` is an http or https address. Otherwise just the text. */
function Address({ text }: { text: string }): JSX.Element {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) && new URL(text);
  return url ? <Link href={url.href} rel="nofollow ugc noreferrer">{url.host}</Link> : <>{text}</>;
}
