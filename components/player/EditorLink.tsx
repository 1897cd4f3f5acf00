import type { JSX } from "preact";
import { recipeQuery } from "@/lib/script/options/recipe_text.ts";
import { LinkButton } from "../Button.tsx";

interface EditorLinkProps {
  /** The editor's page, where it is not `/editor`. */
  path?: string;
  /** What the editor is to open. */
  query: Record<string, string | undefined>;
  /** The editor starts at the time that this has reached. */
  media: { timeMs(): number };
}

export function EditorLink({ path = "/editor", query, media }: EditorLinkProps): JSX.Element {
  const addressAt = (timeMs: number): string =>
    `${path}${recipeQuery([], { ...query, t: timeMs ? (timeMs / 1000).toFixed(2) : "" })}`;
  return (
    <LinkButton
      href={addressAt(0)}
      rel="nofollow"
      class="no-js:hidden"
      onClick={(event) => event.currentTarget.href = addressAt(media.timeMs())}
    >
      Open in the editor
    </LinkButton>
  );
}
