import { Ramp } from "./ramp.ts";

/** What the server reports for every device, and how long it holds a Bluetooth command. */
const GAP_MS = 100, HOLD_MS = 75;

const STROKER = {
  DeviceIndex: 0,
  DeviceName: "Stroker",
  DeviceMessageTimingGap: GAP_MS,
  DeviceFeatures: {
    0: {
      FeatureIndex: 0,
      FeatureDescription: "slider",
      Output: { HwPositionWithDuration: { Value: [0, 100], Duration: [0, 100_000] } },
    },
  },
};
const VIBRATOR = {
  DeviceIndex: 1,
  DeviceName: "Vibrator",
  DeviceMessageTimingGap: GAP_MS,
  DeviceFeatures: {
    0: { FeatureIndex: 0, FeatureDescription: "", Output: { Vibrate: { Value: [0, 20] } } },
    1: { FeatureIndex: 1, FeatureDescription: "battery" },
  },
};
export const MACHINE = {
  DeviceIndex: 2,
  DeviceName: "Machine",
  DeviceMessageTimingGap: GAP_MS,
  DeviceFeatures: {
    0: { FeatureIndex: 0, FeatureDescription: "", Output: { Oscillate: { Value: [0, 20] } } },
    1: { FeatureIndex: 1, FeatureDescription: "", Output: { Rotate: { Value: [-20, 20] } } },
  },
};
export const LAMP = {
  DeviceIndex: 3,
  DeviceName: "Lamp",
  DeviceMessageTimingGap: GAP_MS,
  DeviceFeatures: {
    0: { FeatureIndex: 0, FeatureDescription: "", Output: { Led: { Value: [0, 100] } } },
  },
};

/** Intiface's server on loopback, speaking Buttplug 4: a stroker, and a vibrator to scan for. */
export class IntifaceSimulator {
  readonly url: string;
  readonly stroker = new Ramp(0);
  /** Each goes up to 20. */
  readonly levels = { Vibrate: 0, Oscillate: 0, Rotate: 0 };
  /** The name of each message that arrived. */
  readonly log: string[] = [];
  /** Commands that broke the protocol. */
  readonly faults: string[] = [];
  /** It takes commands, and answers none. */
  silent = false;
  #devices: Record<number, object> = { 0: STROKER };
  #socket?: WebSocket;
  readonly #held = new Map<number, Map<number, () => void>>();

  get vibration(): number {
    return this.levels.Vibrate;
  }

  get isConnected() {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  #pingTimer?: number;
  readonly #server: Deno.HttpServer<Deno.NetAddr>;

  /** `old` is how a server that stops at version 3 meets the handshake. */
  constructor(readonly options: { maxPingMs?: number; old?: "error" | "close" } = {}) {
    this.#server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
      // The real one stops listening while it has a client. A browser cannot tell the two apart.
      if (this.isConnected) return new Response(null, { status: 503 });
      const { socket, response } = Deno.upgradeWebSocket(request);
      this.#socket = socket;
      socket.onmessage = ({ data }) => JSON.parse(data).forEach((message) => this.#take(message));
      socket.onclose = () => this.#stop();
      return response;
    });
    this.url = `ws://127.0.0.1:${this.#server.addr.port}`;
  }

  /** A device comes into range. */
  find(device: { DeviceIndex: number }): void {
    this.#devices[device.DeviceIndex] = device;
    this.#send({ DeviceList: { Id: 0, Devices: this.#devices } });
  }

  /** A device goes out of range. */
  lose(index: number): void {
    delete this.#devices[index];
    this.#send({ DeviceList: { Id: 0, Devices: this.#devices } });
  }

  drop(): void {
    this.#socket?.close();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    clearTimeout(this.#pingTimer);
    this.drop();
    await this.#server.shutdown();
  }

  #send(...messages: object[]): void {
    if (!this.silent && this.#socket.readyState === WebSocket.OPEN) {
      this.#socket.send(JSON.stringify(messages));
    }
  }

  #take(message): void {
    const [[name, { Id, ...body }]] = Object.entries(message);
    const { maxPingMs = 0, old } = this.options;
    this.log.push(name);
    if (maxPingMs && /Ping|RequestServerInfo/.test(name)) {
      clearTimeout(this.#pingTimer);
      this.#pingTimer = setTimeout(() => this.drop(), maxPingMs);
    }
    if (old === "close") return this.drop();
    if (old) {
      return this.#send({
        Error: { Id: 0, ErrorMessage: "Cannot parse the message.", ErrorCode: 3 },
      });
    }
    if (name === "RequestServerInfo") {
      return this.#send({
        ServerInfo: {
          Id,
          ServerName: "Simulator",
          MaxPingTime: maxPingMs,
          ProtocolVersionMajor: 4,
          ProtocolVersionMinor: 0,
        },
      });
    }
    if (name === "RequestDeviceList") {
      return this.#send({ DeviceList: { Id, Devices: this.#devices } });
    }
    if (name === "StopCmd") this.#stop();
    const problem = name === "OutputCmd" && this.#output(body);
    if (problem) this.faults.push(problem);
    this.#send(problem ? { Error: { Id, ErrorMessage: problem, ErrorCode: 4 } } : { Ok: { Id } });
    if (name !== "StartScanning") return;
    this.#devices = { ...this.#devices, 0: STROKER, 1: VIBRATOR };
    this.#send({ DeviceList: { Id: 0, Devices: this.#devices } }, { ScanningFinished: { Id: 0 } });
  }

  #output({ DeviceIndex, FeatureIndex, Command }): string | undefined {
    const [[type, { Value, Duration = 0 }]] = Object.entries(Command);
    if (!this.#devices[DeviceIndex]) return "No such device.";
    const output = this.#devices[DeviceIndex].DeviceFeatures[FeatureIndex]?.Output?.[type];
    if (!output) return "No such output.";
    const isIn = (value, [low, high]) => Number.isInteger(value) && value >= low && value <= high;
    if (!isIn(Value, output.Value) || !isIn(Duration, output.Duration ?? [0, 0])) {
      return "Bad value.";
    }
    this.#hold(DeviceIndex, FeatureIndex, () => {
      if (type === "HwPositionWithDuration") this.stroker.moveTo(Value, Duration);
      else this.levels[type] = Value;
    });
  }

  /** A stop ends every level, and leaves a timed move to run to its target. */
  #stop(): void {
    for (const { DeviceIndex, DeviceFeatures } of Object.values(this.#devices)) {
      for (const { FeatureIndex, Output = {} } of Object.values(DeviceFeatures)) {
        const type = Object.keys(Output).find((type) => type in this.levels);
        if (type) this.#hold(DeviceIndex, FeatureIndex, () => this.levels[type] = 0);
      }
    }
  }

  /** A device's first command opens a window. At its end, only each feature's newest is sent on. */
  #hold(device: number, feature: number, forward: () => void): void {
    if (!this.#held.has(device)) {
      this.#held.set(device, new Map());
      setTimeout(() => {
        for (const newest of this.#held.get(device).values()) newest();
        this.#held.delete(device);
      }, HOLD_MS);
    }
    this.#held.get(device).set(feature, forward);
  }
}
