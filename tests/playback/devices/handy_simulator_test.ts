import assert from "node:assert/strict";
import thehandy from "thehandy";
import { HandySimulator } from "../../support/handy_simulator.ts";

/** The public client has the vendor's address built in, so every request is sent elsewhere. */
function publicClient(simulator) {
  const realFetch = globalThis.fetch;
  globalThis.fetch = (url, init) => {
    const { pathname, search } = new URL(url);
    return realFetch(simulator.url + pathname + search, init);
  };
  const client = new (thehandy.default ?? thehandy)();
  // Its setter wants a browser's storage.
  Object.defineProperty(client, "connectionKey", { value: "demo1234", writable: true });
  return Object.assign(client, { [Symbol.dispose]: () => globalThis.fetch = realFetch });
}

async function host(simulator, csv) {
  const body = new FormData();
  body.set("file", new Blob([csv]), "a.csv");
  return (await (await fetch(simulator.endpoints.uploadUrl, { method: "POST", body })).json()).url;
}

Deno.test("the public client can connect to the simulator, load it, play it and stop it", async () => {
  await using simulator = new HandySimulator({ skewMs: 3_600_000, delayMs: 2, jitterMs: 2 });
  using client = publicClient(simulator);
  assert.equal(await client.getConnected(), true);
  assert.equal((await client.getInfo()).model, "H01");
  assert.equal(Math.round(await client.getServerTimeOffset(10) / 10_000), 360);

  assert.equal(await client.setHsspSetup(await host(simulator, "9,9\n0,0\n1000000,100\n")), 1);
  assert.deepEqual(simulator.device.points, [{ at: 0, pos: 0 }, { at: 1_000_000, pos: 100 }]);
  assert.equal(await client.getHsspState(), 3);
  await client.setSlideSettings(20, 60);
  await client.setHsspPlay(150_000, Math.round(simulator.now() - 100_000));
  assert.equal(await client.getHsspState(), 4);
  assert.equal(Math.round(simulator.device.position), 30);
  await client.setHsspStop();
  assert.equal(simulator.device.playing, false);

  await client.setHampStart();
  await client.setHampVelocity(40);
  assert.deepEqual(simulator.device.hamp, { moving: true, velocity: 40 });
});

Deno.test("the public client understands the simulator's errors", async () => {
  await using simulator = new HandySimulator();
  using client = publicClient(simulator);
  await assert.rejects(client.setHsspSetup(`${simulator.url}/download/9`), /DOWNLOAD_FAILED/);
  const url = await host(simulator, "#\n0,0\n".padEnd(524_288, "\n"));
  assert.equal(await client.setHsspSetup(url), 1);
  await assert.rejects(client.setHsspSetup(url, "0".repeat(64)), /HASH_ERROR/);
  await assert.rejects(
    client.setHsspSetup(await host(simulator, "#".repeat(524_289))),
    /DeviceError/,
  );
  simulator.device.online = false;
  assert.equal(await client.getConnected(), false);
  await assert.rejects(client.getInfo(), /DeviceNotConnected/);
});
