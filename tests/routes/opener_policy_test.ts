import assert from "node:assert/strict";
import { get } from "node:http";
import { startApp } from "../support/app.ts";

Deno.test("the opener policy is sent only where a browser heeds it", async () => {
  await using app = await startApp({ PUBLIC_URL: "http://deck.test" });
  const policyFor = (headers) =>
    new Promise((resolve) =>
      get(`${app.url}/play`, { headers, agent: false }, (response) => {
        response.resume().on("end", () => resolve(response.headers["cross-origin-opener-policy"]));
      })
    );
  assert.equal(await policyFor({}), "same-origin");
  assert.equal(await policyFor({ Host: "deck.test", "Sec-Fetch-Site": "none" }), "same-origin");
  assert.equal(await policyFor({ Host: "deck.test" }), undefined);
});
