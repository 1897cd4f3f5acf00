const NOTICE = "Deno.serve: request.signal aborts on successful responses";

/**
 * Keeps one notice of Deno's out of the log. It warns that a request's signal is also aborted after
 * the response, when no job is left to drop. Only an unstable flag turns it off, and only the signal
 * tells of a client that leaves while it waits.
 */
export function hideSignalNotice(): void {
  const warn = console.warn;
  console.warn = (...parts: unknown[]) => {
    if (typeof parts[0] !== "string" || !parts[0].startsWith(NOTICE)) warn(...parts);
  };
}
