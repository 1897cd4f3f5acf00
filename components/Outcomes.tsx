import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { counted } from "@/lib/script/model/wording.ts";
import type { Outcome } from "@/lib/script/convert/batch.ts";
import { AnimatedList } from "./AnimatedList.tsx";
import { Notice } from "./Notice.tsx";
import { Link } from "./Text.tsx";

interface OutcomesProps {
  /** One that has a page has its `href`. */
  outcomes: readonly (Outcome & { href?: string })[];
  verb: string;
  /** Its place stays in view, so the page is not scrolled to it. */
  isPinned?: boolean;
}

/** How each script of a batch went, the failures first. */
export function Outcomes({ outcomes, verb, isPinned }: OutcomesProps): JSX.Element {
  const rows = [...outcomes.entries()].sort(([, a], [, b]) => Number(!a.error) - Number(!b.error));
  const done = outcomes.filter(({ error }) => !error).length;
  const list = useRef<HTMLDivElement>(null);
  // It stands under a form, where it may be out of sight.
  useEffect(() => {
    if (outcomes.length && !isPinned) list.current!.scrollIntoView({ block: "nearest" });
  }, [outcomes.length > 0]);
  return (
    <div ref={list} hidden={!outcomes.length} class="flex flex-col gap-3">
      <p role="status" class="text-sm font-medium">
        {verb} {done < outcomes.length && `${done} of `}
        {counted(outcomes.length, "script")}.
      </p>
      <AnimatedList label="Results" keys={rows.map(([key]) => key)}>
        {rows.map(([key, { name, error, notes, href }]) => (
          <li key={key}>
            <Notice tone={error ? "error" : notes.length ? "warning" : "good"} items={notes}>
              {error ?? (href ? <Link href={href}>{name}</Link> : name)}
            </Notice>
          </li>
        ))}
      </AnimatedList>
    </div>
  );
}
