import { useEffect, useMemo } from "preact/hooks";
import { Session } from "./session.ts";
import { listenForStopKey } from "./shortcuts.ts";

/** A session that runs for as long as the calling island is on the page. */
export function useSession(prepare?: (session: Session) => void): Session {
  const session = useMemo(() => {
    const created = new Session();
    prepare?.(created);
    return created;
  }, []);
  useEffect(() => session.start(), []);
  useEffect(() => listenForStopKey(session), []);
  return session;
}
