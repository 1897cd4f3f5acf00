import { useEffect, useMemo } from "preact/hooks";
import { type Outline, Session } from "./session.ts";

/** A session that the devices follow for as long as the calling island is on the page. */
export function useSession(outline?: Outline): Session {
  const session = useMemo(() => new Session(outline), []);
  useEffect(() => session.start(), []);
  return session;
}
