// @ts-types="buttplug"
import {
  ButtplugBrowserWebsocketClientConnector,
  type ButtplugClientDevice,
} from "buttplug/dist/web/buttplug.mjs";
import { type Connection, type DeviceContext, DeviceError } from "../device.ts";
import type { Feature } from "../streamed/feature.ts";
import { StreamedDevice } from "../streamed/streamed_device.ts";
import { withinTime } from "../within_time.ts";
import { featuresOf } from "./features_of.ts";
import { GuardedClient } from "./guarded_client.ts";

const CONNECT_MS = 5000;

/** Connects to Intiface Central. All its devices play as one, and none moves yet. */
export async function connectIntiface(
  address: string,
  context: DeviceContext,
): Promise<Connection<StreamedDevice>> {
  const url = socketUrl(address);
  const client = new GuardedClient(context.timers);
  const connector = new ButtplugBrowserWebsocketClientConnector(url.href);
  await handshake(client, connector, context, url.origin);

  const device = new StreamedDevice("Intiface", {
    haltsMoves: false,
    stop: () => client.stopAllDevices(),
    scan: (on) => on ? client.startScanning() : client.stopScanning(),
    close: () => void connector.disconnect(),
  }, context);
  const known = new Map<ButtplugClientDevice, { name: string; features: Feature[] }>();
  function publish(): void {
    const all = [...known.values()];
    device.unsupported = all.filter(({ features }) => !features.length).map(({ name }) => name);
    device.setFeatures(all.flatMap(({ features }) => features));
  }
  function add(found: ButtplugClientDevice): void {
    const taken = [...known.values()].map(({ name }) => name);
    const base = found.displayName || found.name;
    let name = base;
    for (let copy = 2; taken.includes(name); copy++) name = `${base} ${copy}`;
    const onError = (error: unknown): void =>
      device.fail(
        new DeviceError(
          "offline",
          `${name} did not take a command. ${(error as Error).message ?? error}`,
        ),
      );
    known.set(found, { name, features: featuresOf(found, name, onError) });
    publish();
  }
  client.devices.forEach(add);
  client.on("deviceadded", add);
  client.on("deviceremoved", (gone) => known.delete(gone) && publish());
  client.on("scanningfinished", () => device.setScanning(false));
  client.on(
    "disconnect",
    () => device.lose("The connection to Intiface has ended. Start its server, and connect again."),
  );
  client.keepAlive();
  return { device, detail: client.serverInfo!.serverName };
}

function socketUrl(address: string): URL {
  try {
    const url = new URL(address.includes("://") ? address : `ws://${address}`);
    if (/^wss?:$/.test(url.protocol)) return url;
  } catch { /* Reported below, like an address of another kind. */ }
  throw new DeviceError("refused", "The address of Intiface looks like ws://127.0.0.1:12345.");
}

async function handshake(
  client: GuardedClient,
  connector: ButtplugBrowserWebsocketClientConnector,
  { timers }: DeviceContext,
  address: string,
): Promise<void> {
  let cause = "";
  try {
    await withinTime(timers, CONNECT_MS, client.connect(connector), () => new Error("No answer."));
    if (client.serverInfo!.protocolVersionMajor >= 4) return;
  } catch (error) {
    // Only what happens after the socket has opened is a `DeviceError`.
    if (!(error instanceof DeviceError) && !client.connected) {
      throw new DeviceError(
        "offline",
        `Cannot reach Intiface at ${address}. Start Intiface Central, and then its server. ` +
          "It serves one app at a time, so if it is busy, disconnect the other app or tab. Allow " +
          "this site local network access in the browser's site settings. From an https page, a " +
          "browser may allow only 127.0.0.1.",
      );
    }
    if (error instanceof DeviceError) cause = ` ${error.message}`;
  }
  await connector.disconnect();
  throw new DeviceError(
    "refused",
    `This Intiface is too old, or busy with another app. Scriptdeck needs Intiface Central 3.0 or later.${cause}`,
  );
}
