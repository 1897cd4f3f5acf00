import assert from "node:assert/strict";

/** The headers of the admin of a server with `ADMIN_TOKEN=secret`. */
export const ADMIN = { Authorization: "Bearer secret" };

/** Has the admin make a pass. Gives its `id`, `name` and `code`, and the `headers` that show it. */
export async function makePass(app, name = "Phone") {
  const { status, json, text } = await app.request("/api/passes", {
    method: "POST",
    headers: ADMIN,
    body: JSON.stringify({ name }),
  });
  assert.equal(status, 201, text);
  return { ...json, headers: { Authorization: `Bearer ${json.code}` } };
}
