// Each kind of device, connected to its simulator, behind one shape for the shared suite.
import { connectHandy } from "../../../lib/playback/devices/handy/connect_handy.ts";
import { connectIntiface } from "../../../lib/playback/devices/intiface/connect_intiface.ts";
import { connectTCode } from "../../../lib/playback/devices/tcode/connect_tcode.ts";
import { MediaClock } from "../../../lib/playback/clock/media_clock.ts";
import { Sync } from "../../../lib/playback/sync/sync.ts";
import { systemTimers } from "../../../lib/playback/timers/timers.ts";
import { FakeVideo } from "../../support/fake_video.ts";
import { HandySimulator } from "../../support/handy_simulator.ts";
import { IntifaceSimulator } from "../../support/intiface_simulator.ts";
import { TCodeSimulator } from "../../support/tcode_simulator.ts";

export const CONTEXT = { timers: systemTimers, speedLimit: () => 0 };

async function handy(firmware: string, context) {
  const simulator = new HandySimulator({ delayMs: 5, jitterMs: 3, firmware });
  const options = {
    ...simulator.endpoints,
    connectionKey: "demo1234",
    appId: simulator.options.appId,
  };
  return {
    simulator,
    ...await connectHandy(options, context),
    position: () => simulator.device.position,
    disconnect: () => simulator.device.online = false,
    // API v2 is sent no moves: it has the whole script, and its firmware limits the speed.
    speeds: () => simulator.device.stream.leadIns,
  };
}

export const DEVICE_RIGS = {
  "Handy, API v2": (context = CONTEXT) => handy("3.2.3", context),
  "Handy, API v3": (context = CONTEXT) => handy("4.0.12", context),
  async Intiface(context = CONTEXT) {
    const simulator = new IntifaceSimulator();
    return {
      simulator,
      ...await connectIntiface(simulator.url, context),
      position: () => simulator.stroker.position,
      disconnect: () => simulator.drop(),
      speeds: () => simulator.stroker.moves.map(({ speed }) => speed),
    };
  },
  async "T-Code"(context = CONTEXT) {
    const simulator = new TCodeSimulator();
    return {
      simulator,
      ...await connectTCode(simulator, context),
      position: () => simulator.axes.L0.position,
      disconnect: () => simulator.unplug(),
      speeds: () => simulator.axes.L0.moves.map(({ speed }) => speed),
    };
  },
};

/** The real sync machine between a video on the real clock and the devices of `benches`. */
export function follow(script: object, ...benches) {
  const video = new FakeVideo(systemTimers);
  const media = new MediaClock(video);
  const statuses = benches.map(() => ({}));
  const syncs = benches.map(({ device }, i) =>
    new Sync({
      media,
      device,
      timers: systemTimers,
      onStatus: (status) => Object.assign(statuses[i], status),
    })
  );
  for (const sync of syncs) sync.setScript(script);
  return {
    video,
    media,
    syncs,
    statuses,
    async [Symbol.asyncDispose]() {
      await Promise.all(syncs.map((sync) => sync.close()));
      await Promise.all(benches.map(({ simulator }) => simulator[Symbol.asyncDispose]?.()));
    },
  };
}

/** Sockets close a moment after the test has. */
export function deviceTest(name: string, fn: () => Promise<void>) {
  Deno.test({ name, fn, sanitizeOps: false, sanitizeResources: false });
}
