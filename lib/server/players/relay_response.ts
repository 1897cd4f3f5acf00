import { HEARTBEAT_MS, type RelayMessage } from "../../playback/clock/player_status.ts";
import type { Players } from "./players.ts";

/**
 * The players' statuses as server-sent events: one at each change, and more as a heartbeat. They
 * end when the server stops, or with `revoked`.
 */
export function relayResponse(players: Players, revoked?: AbortSignal): Response {
  const cancelled = new AbortController();
  const endings = [players.closed, ...revoked ? [revoked] : []];
  const body = new ReadableStream<Uint8Array>({
    start(stream) {
      const send = (): void => {
        // A page that has stopped reading must not fill the server's memory.
        if (stream.desiredSize! <= 0) return;
        const at = performance.now();
        const message: RelayMessage = { at, players: players.statuses(at) };
        stream.enqueue(new TextEncoder().encode(`data: ${JSON.stringify(message)}\n\n`));
      };
      const end = (): void => {
        cancelled.abort();
        stream.close();
      };
      if (endings.some(({ aborted }) => aborted)) return end();
      const { signal } = cancelled;
      for (const ending of endings) ending.addEventListener("abort", end, { signal });
      const heartbeat = setInterval(send, HEARTBEAT_MS);
      signal.addEventListener("abort", () => clearInterval(heartbeat));
      signal.addEventListener("abort", players.subscribe(send));
      send();
    },
    cancel: () => cancelled.abort(),
  }, { highWaterMark: 16 });
  return new Response(body, {
    headers: {
      "Content-Type": "text/event-stream",
      "Cache-Control": "no-store, no-transform",
      // Without this, nginx would hold the events back until its buffer is full.
      "X-Accel-Buffering": "no",
    },
  });
}
