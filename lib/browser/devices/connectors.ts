import { recall } from "../dom/storage.ts";
import { type Connection, type DeviceContext } from "../../playback/devices/device.ts";
import type { ClockSample } from "../../playback/clock/clock_offset.ts";
import type { HandyEndpoints } from "../../playback/devices/handy/handy_api.ts";
import { addressOf, findPort, hasWebSerial } from "./serial_ports.ts";

/** What a page has to give a connector. */
export interface ConnectRequest extends DeviceContext {
  /** What the user typed into the connector's field, or what an earlier connection gave. */
  address: string;
  handy: HandyEndpoints;
  /** Aborted when the user cancels. */
  signal: AbortSignal;
  onSamples(samples: readonly ClockSample[]): void;
}

/** One kind of device in the connect panel. Its code is fetched only when it connects. */
export interface Connector {
  label: string;
  /** The one thing to type, which the browser remembers under `key`. */
  field?: { label: string; key: string; initial: string };
  /** What happens to the script, and what stops the device. */
  hint: string;
  /** Why this browser cannot do it, if so. */
  obstacle?(): string | undefined;
  /** Undefined when the user has thought better of it. One without a field gives its own address. */
  connect(request: ConnectRequest): Promise<Connection & { address?: string } | undefined>;
}

/** Every kind of device, in the order of the panel. */
export const CONNECTORS: Readonly<Record<string, Connector>> = {
  handy: {
    label: "The Handy",
    field: { label: "Connection key", key: "connectionKey", initial: "" },
    hint:
      "The script goes to the Handy's own service, which passes it to the device; the key stays " +
      "between this browser and that service. A Handy plays on if the browser crashes or the " +
      "network drops: its own button stops it.",
    async connect({ address, handy, onSamples, ...context }) {
      const { connectHandy } = await import("../../playback/devices/handy/connect_handy.ts");
      const appId = recall("appId") || handy.appId;
      return await connectHandy({ ...handy, appId, connectionKey: address, onSamples }, context);
    },
  },
  intiface: {
    label: "Intiface",
    field: {
      label: "Address of Intiface",
      key: "intifaceAddress",
      initial: "ws://127.0.0.1:12345",
    },
    hint:
      "For Bluetooth strokers and vibrators, through Intiface Central 3.0 or later. The script " +
      "goes to it move by move.",
    async connect({ address, ...context }) {
      const { connectIntiface } = await import(
        "../../playback/devices/intiface/connect_intiface.ts"
      );
      return await connectIntiface(address, context);
    },
  },
  tcode: {
    label: "T-Code",
    hint: "For an OSR2, SR6 or the like on a USB port, which may take 15 seconds to answer. The " +
      "script stays on this computer.",
    obstacle: () =>
      hasWebSerial()
        ? undefined
        : "This browser has no Web Serial here. Use Chrome or Edge on a computer, at an https or localhost address.",
    async connect({ address, signal, ...context }) {
      // The browser asks only straight after a click, so this comes before the code is fetched.
      const port = await findPort(address);
      if (!port) return undefined;
      const { connectTCode } = await import("../../playback/devices/tcode/connect_tcode.ts");
      return { ...await connectTCode(port, context, signal), address: addressOf(port) };
    },
  },
};
