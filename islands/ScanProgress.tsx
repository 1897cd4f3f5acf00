import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Progress } from "@/components/Field.tsx";
import { Notice } from "@/components/Notice.tsx";
import { refreshPart } from "@/lib/browser/library/refresh_part.ts";
import type { ScanState } from "@/lib/server/library/scan/report_scans.ts";

const POLL_MS = 1000;

interface ScanProgressProps {
  initial: ScanState;
  /** The id of the element that shows what the scan finds. */
  results: string;
}

/** Shows how far a scan has come, and keeps the page's results up to date until it has ended. */
export function ScanProgress({ initial, results }: ScanProgressProps): JSX.Element | null {
  const [state, setState] = useState(initial);
  useEffect(() => {
    if (!state.scanning) return;
    const leaving = new AbortController();
    const { signal } = leaving;
    const timer = setTimeout(async () => {
      try {
        const response = await fetch("/api/library/scan", { signal });
        const latest: ScanState = response.ok ? await response.json() : { ...state };
        await refreshPart(results, signal);
        setState(latest);
      } catch {
        // The server may be restarting, so this asks again.
        if (!signal.aborted) setState({ ...state });
      }
    }, POLL_MS);
    return () => {
      clearTimeout(timer);
      leaving.abort();
    };
  }, [state]);

  if (!state.scanning) return <Notice tone="error">{state.message}</Notice>;
  return (
    <div class="fixed bottom-4 right-4 z-10 w-72 rounded-xl border bg-card p-3 shadow-xl">
      <Progress label={state.message!} share={state.share} />
    </div>
  );
}
