import { DeviceError } from "../device.ts";
import { deviceError, type ErrorReply, statusError, timeoutError } from "./errors.ts";

export interface RequestOptions extends RequestInit {
  timeoutMs: number;
  /** The unit of `X-RateLimit-Reset`, which differs between the API's versions. Default 1 ms. */
  resetUnitMs?: number;
}

/** One call to the vendor's cloud. Gives the JSON reply, or throws a `DeviceError`. */
export async function requestJson<T>(
  send: typeof fetch,
  url: string,
  { timeoutMs, resetUnitMs = 1, signal, ...init }: RequestOptions,
): Promise<T> {
  signal?.throwIfAborted();
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, timeoutMs);
  signal?.addEventListener("abort", abort);
  let response: Response;
  let text: string;
  try {
    response = await send(url, {
      ...init,
      // The address of an unlisted script is a secret, so the service gets no referrer.
      referrerPolicy: "no-referrer",
      signal: request.signal,
    });
    text = await response.text();
  } catch {
    signal?.throwIfAborted();
    if (request.signal.aborted) throw timeoutError();
    throw new DeviceError(
      "offline",
      "Cannot reach the Handy's service. Check your internet connection and any ad blocker.",
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }

  if (!response.ok) throw statusError(response, resetUnitMs);
  const reply = parseReply(text);
  // Device errors arrive with status 200.
  if (reply.error) throw deviceError(typeof reply.error === "object" ? reply.error : {});
  if (typeof reply.result === "number" && reply.result < 0) throw deviceError({});
  return reply as T;
}

function parseReply(text: string): { error?: ErrorReply | string; result?: unknown } {
  try {
    const reply = JSON.parse(text);
    if (typeof reply === "object" && reply !== null) return reply;
  } catch { /* Reported below, like any other reply that is not an object. */ }
  throw unreadableReply();
}

export function unreadableReply(): DeviceError {
  return new DeviceError(
    "offline",
    "The Handy's service gave an answer that makes no sense. If this network has a sign-in " +
      "page, sign in and try again.",
  );
}
