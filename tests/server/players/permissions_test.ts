import assert from "node:assert/strict";
import { deviceTest as socketTest } from "../../playback/devices/device_rigs.ts";
import { tempFolder, until } from "../../support/app.ts";
import { ADMIN } from "../../support/passes.ts";
import { HeadsetSimulator } from "../../support/players/headset_simulator.ts";
import { MpcSimulator } from "../../support/players/mpc_simulator.ts";
import { isInstalled, RealMpv } from "../../support/players/real_players.ts";
import { spawnServer } from "../../support/server_process.ts";

socketTest(
  "with only its own permissions, the server reaches players that start after it",
  async () => {
    using data = tempFolder();
    await using headset = await new HeadsetSimulator().start();
    await using mpc = await new MpcSimulator().start();
    await using mpv = new RealMpv();
    const players = isInstalled("mpv") ? [headset, mpc, mpv] : [headset, mpc];
    const PLAYERS = players.map(({ setting }) => setting).join();
    await using server = await spawnServer({ DATA_DIR: data.path, ADMIN_TOKEN: "secret", PLAYERS });
    if (players.includes(mpv)) await mpv.start();
    await until("all are connected", async () => {
      const { items } = (await server.request("/api/players", { headers: ADMIN })).json;
      return items.every(({ connected }) => connected);
    });

    // An open stream of events does not keep the server from stopping.
    const events = await fetch(`${server.url}/api/players/events`, { headers: ADMIN });
    const [text, { code }] = await Promise.all([events.text(), server.kill("SIGTERM")]);
    assert.match(text, /^data: \{"at":/);
    assert.equal(code, 0);
  },
);
