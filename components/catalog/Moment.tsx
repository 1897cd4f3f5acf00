import type { JSX } from "preact";

/** A date and time. The server does not know the reader's time zone, so it names its own. */
export function Moment({ unixMs }: { unixMs: number }): JSX.Element {
  const iso = new Date(unixMs).toJSON() ?? "";
  return <time dateTime={iso}>{iso.slice(0, 16).replace("T", " ")} UTC</time>;
}
