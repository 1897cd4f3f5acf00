import { Ramp } from "./ramp.ts";

const STROKER = {
  DeviceIndex: 0,
  DeviceName: "Stroker",
  DeviceMessageTimingGap: 50,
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
  DeviceFeatures: {
    0: { FeatureIndex: 0, FeatureDescription: "", Output: { Vibrate: { Value: [0, 20] } } },
    1: { FeatureIndex: 1, FeatureDescription: "battery" },
  },
};

/** Intiface's server on loopback, speaking Buttplug 4: a stroker, and a vibrator to scan for. */
export class IntifaceSimulator {
  readonly url: string;
  readonly stroker = new Ramp(0);
  /** From 0 to 20. */
  vibration = 0;
  /** The name of each message that arrived. */
  readonly log: string[] = [];
  /** Commands that broke the protocol. */
  readonly faults: string[] = [];
  /** It takes commands, and answers none. */
  silent = false;
  #devices: Record<number, object> = { 0: STROKER };
  #socket?: WebSocket;

  get isConnected() {
    return this.#socket?.readyState === WebSocket.OPEN;
  }

  #pingTimer?: number;
  readonly #server: Deno.HttpServer<Deno.NetAddr>;

  /** `old` is how a server that stops at version 3 meets the handshake. */
  constructor(readonly options: { maxPingMs?: number; old?: "error" | "close" } = {}) {
    this.#server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
      const { socket, response } = Deno.upgradeWebSocket(request);
      this.#socket = socket;
      socket.onmessage = ({ data }) => JSON.parse(data).forEach((message) => this.#take(message));
      socket.onclose = () => this.vibration = 0;
      return response;
    });
    this.url = `ws://127.0.0.1:${this.#server.addr.port}`;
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
    // A stop ends vibration, and leaves a timed move to run to its target.
    if (name === "StopCmd") this.vibration = 0;
    const problem = name === "OutputCmd" && this.#output(body);
    if (problem) this.faults.push(problem);
    this.#send(problem ? { Error: { Id, ErrorMessage: problem, ErrorCode: 4 } } : { Ok: { Id } });
    if (name !== "StartScanning") return;
    this.#devices = { 0: STROKER, 1: VIBRATOR };
    this.#send({ DeviceList: { Id: 0, Devices: this.#devices } }, { ScanningFinished: { Id: 0 } });
  }

  #output({ DeviceIndex, Command: { HwPositionWithDuration: move, Vibrate } }): string | undefined {
    const { Value, Duration = 0 } = move ?? Vibrate;
    if (!this.#devices[DeviceIndex]) return "No such device.";
    if (![Value, Duration].every(Number.isInteger) || Value < 0 || Value > (move ? 100 : 20)) {
      return "Bad value.";
    }
    if (move) this.stroker.moveTo(Value, Duration);
    else this.vibration = Value;
  }
}
