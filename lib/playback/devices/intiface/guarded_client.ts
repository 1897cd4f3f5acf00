// @ts-types="buttplug"
import {
  ButtplugClient,
  type ButtplugMessage,
  msgId,
  setMsgId,
} from "buttplug/dist/web/buttplug.mjs";
import { Alarm, type Timers } from "../../timers/timers.ts";
import { DeviceError } from "../device.ts";
import { withinTime } from "../within_time.ts";

const REPLY_MS = 3000;

interface PendingRequest {
  resolve(reply: ButtplugMessage): void;
  reject(error: DeviceError): void;
}

/**
 * The `buttplug` client without its faults. Its requests never time out, stay pending when the
 * socket drops and are never forgotten; it sends no ping; and it drops what follows a device list.
 */
export class GuardedClient extends ButtplugClient {
  readonly #timers: Timers;
  readonly #ping: Alarm;
  readonly #pending = new Map<number, PendingRequest>();
  #lastId = 0;

  constructor(timers: Timers) {
    super("Scriptdeck");
    this.#timers = timers;
    this.#ping = new Alarm(timers);
    this.on("disconnect", () => {
      this.#ping.clear();
      this.#failAll(new DeviceError("offline", "The connection to Intiface has ended."));
    });
  }

  get pendingRequests(): number {
    return this.#pending.size;
  }

  /** Pings for as long as the server wants that. */
  keepAlive(): void {
    const limitMs = this.serverInfo?.maxPingTime;
    if (!limitMs) return;
    this.#ping.set(limitMs / 3, () => {
      this.sendMessage({ Ping: { Id: 1 } }).catch(
        () => {/* The server then ends the connection. */},
      );
      this.keepAlive();
    });
  }

  protected override async sendMessage(message: ButtplugMessage): Promise<ButtplugMessage> {
    if (!this.connected) throw new DeviceError("offline", "The connection to Intiface has ended.");
    const id = ++this.#lastId;
    const reply = new Promise<ButtplugMessage>((resolve, reject) => {
      this.#pending.set(id, { resolve, reject });
    });
    setMsgId(message, id);
    this._connector!.send(message);
    const late = () =>
      new DeviceError("timeout", "Intiface did not answer in time. Check that it is running.");
    return await withinTime(this.#timers, REPLY_MS, reply, late).finally(() =>
      this.#pending.delete(id)
    );
  }

  // @ts-expect-error The base class makes this in its constructor, so it is there by now.
  readonly #parseOthers = this.parseMessages;

  protected override parseMessages = (messages: ButtplugMessage[]): void => {
    for (const message of messages) {
      withDescriptors(message);
      const request = this.#pending.get(msgId(message));
      const refusal = message.Error &&
        new DeviceError("refused", `Intiface says: ${message.Error.ErrorMessage}`);
      // A server that cannot read a request answers with id 0.
      if (refusal) request ? request.reject(refusal) : msgId(message) || this.#failAll(refusal);
      else if (request) request.resolve(message);
      else if (message.DeviceList || message.ScanningFinished) this.#parseOthers([message]);
    }
  };

  #failAll(error: DeviceError): void {
    for (const { reject } of this.#pending.values()) reject(error);
  }
}

/** Servers send `FeatureDescription`, and the client reads `FeatureDescriptor`. */
function withDescriptors({ DeviceList }: ButtplugMessage): void {
  for (const device of Object.values(DeviceList?.Devices ?? {})) {
    for (const feature of Object.values(device.DeviceFeatures ?? {})) {
      feature.FeatureDescriptor ??=
        (feature as { FeatureDescription?: string }).FeatureDescription ?? "";
    }
  }
}
