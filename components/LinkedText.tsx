import type { JSX } from "preact";
import { Link } from "./Text.tsx";

/** An address ends before the punctuation that follows it in a sentence. */
const ADDRESS = /(\bhttps?:\/\/(?:[^\s<>"()]|\([^\s<>"()]*\))+(?<![.,;:!?'\]]))/i;

/** Someone's text, in which only http and https addresses become links. */
export function LinkedText({ text }: { text: string }): JSX.Element {
  return (
    <>
      {text.split(ADDRESS).map((part, i) =>
        i % 2 && URL.canParse(part)
          ? <Link key={i} href={part} rel="nofollow ugc noreferrer">{part}</Link>
          : part
      )}
    </>
  );
}
