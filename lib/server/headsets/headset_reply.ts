/** JSON with its length and without compression, since DeoVR is said to fail on a chunked body. */
export function headsetReply(body: object, headers: Record<string, string> = {}): Response {
  const bytes = new TextEncoder().encode(JSON.stringify(body));
  return new Response(bytes, {
    headers: {
      "Content-Type": "application/json",
      "Content-Length": String(bytes.length),
      "Cache-Control": "no-store, no-transform",
      ...headers,
    },
  });
}
