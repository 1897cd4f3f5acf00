type Handler = Deno.ServeHandler<Deno.NetAddr>;

/**
 * Lets the requests in progress finish while new ones are turned away. `server.shutdown` alone
 * does not: on Deno 2.9 it cuts off a body that is still arriving.
 */
export function drainable(app: Handler): { handler: Handler; drain(): Promise<unknown> } {
  const inProgress = new Set<Response | Promise<Response>>();
  let draining = false;
  return {
    async handler(request, info): Promise<Response> {
      if (draining) {
        const error = { code: "stopping", message: "The server is stopping. Try again shortly." };
        return Response.json({ error }, { status: 503, headers: { "Retry-After": "5" } });
      }
      const answer = app(request, info);
      inProgress.add(answer);
      try {
        return await answer;
      } finally {
        inProgress.delete(answer);
      }
    },
    drain(): Promise<unknown> {
      draining = true;
      return Promise.allSettled(inProgress);
    },
  };
}
