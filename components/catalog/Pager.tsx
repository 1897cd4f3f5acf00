import type { JSX } from "preact";
import { LinkButton } from "../Button.tsx";
import { linkWith } from "./link_with.ts";

/** The links below one page of a list. `next` is the cursor of the following page. */
export function Pager({ url, next }: { url: URL; next: string | null }): JSX.Element {
  return (
    <div class="mt-3 flex justify-center gap-2 empty:hidden">
      {url.searchParams.has("cursor") && (
        <LinkButton href={linkWith(url, () => {})}>First page</LinkButton>
      )}
      {next && (
        <LinkButton rel="next" href={linkWith(url, (query) => query.set("cursor", next))}>
          Next page
        </LinkButton>
      )}
    </div>
  );
}
