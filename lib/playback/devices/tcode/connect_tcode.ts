import { AXIS_NAMES, axisId } from "../../../script/model/axes.ts";
import type { Timers } from "../../timers/timers.ts";
import { type Connection, type DeviceContext, DeviceError } from "../device.ts";
import { type Feature, restsAtZero } from "../streamed/feature.ts";
import { StreamedDevice } from "../streamed/streamed_device.ts";
import { SerialLine, type SerialPort } from "./serial_line.ts";

/** Opening the port may restart the board, and some then look for Wi-Fi for 10 s before they listen. */
const BOOT_MS = 15_000;
const GREETING_MS = 300;
/** A line with six axes takes about 6 ms at 115,200 baud. */
const GAP_MS = 10;

/**
 * Opens a T-Code machine such as an OSR2 or SR6, and asks which axes it has. It does not move.
 * `signal` ends the wait for a board that has not answered.
 */
export async function connectTCode(
  port: SerialPort,
  context: DeviceContext,
  signal?: AbortSignal,
): Promise<Connection<StreamedDevice>> {
  await port.open({ baudRate: 115_200 }).catch(() => {
    throw new DeviceError(
      "refused",
      "The port does not open. Close other programs and tabs that use it.",
    );
  });
  const line = new SerialLine(port, context.timers);
  const { version, ranges, restarted } = await greet(line, context.timers, signal).catch(
    async (error) => {
      await line.close();
      throw error;
    },
  );

  const digits = /v0\.[12]\b/i.test(version) ? 3 : 4;
  const axes = AXIS_NAMES.filter((axis) => !ranges.size || ranges.has(axisId(axis)!));
  const zeros = axes.filter(restsAtZero).map((axis) => axisId(axis) + "0".repeat(digits));

  // While a write waits, only each axis's newest command is kept, so that no queue builds up.
  const waiting = new Map<string, string>();
  let writing = false;
  function flush(): void {
    if (writing || !waiting.size) return;
    writing = true;
    const commands = [...waiting.values()].join(" ");
    waiting.clear();
    line.write(commands).catch((error) => device.fail(new DeviceError("offline", error.message)))
      .finally(() => {
        writing = false;
        flush();
      });
  }
  function stop(): Promise<void> {
    waiting.clear();
    // DSTOP holds valve, suction and lube where they are, even on their way to 0. So the zeros come
    // after it, every time.
    return line.write(zeros.length ? `DSTOP\n${zeros.join(" ")}` : "DSTOP");
  }
  const device = new StreamedDevice("T-Code device", {
    haltsMoves: true,
    flush,
    stop,
    close() {
      stop().catch(() => {/* The port has gone. */});
      line.close();
    },
  }, context);

  device.setFeatures(axes.map((axis): Feature => {
    const id = axisId(axis)!;
    const [min, max] = ranges.get(id) ?? [0, 100];
    return {
      id: `tcode ${id}`,
      label: `${id} ${axis}`,
      kind: /^(V|A[12])/.test(id) ? "level" : "position",
      initial: { axis, min, max, offsetMs: 0 },
      gapMs: GAP_MS,
      stopsAtZero: restsAtZero(axis),
      multiAxis: true,

      send(value, durationMs) {
        // The digits are a fraction, so they have to be padded: L0100 is a tenth of the way.
        const fraction = String(Math.round(value / 100 * (10 ** digits - 1))).padStart(digits, "0");
        waiting.set(id, `${id}${fraction}${durationMs ? `I${durationMs}` : ""}`);
      },
    };
  }));
  line.ended.then(() =>
    device.lose("The T-Code device was unplugged. Plug it in, and connect again.")
  );
  return { device, detail: version, restarted };
}

/** Gives the device's version, and the range that it prefers on each axis, if it tells. */
async function greet(
  line: SerialLine,
  timers: Timers,
  signal?: AbortSignal,
): Promise<{ version: string; ranges: Map<string, number[]>; restarted: boolean }> {
  const heard: string[] = [];
  line.onLine = (text) => heard.push(text);
  async function ask(question: string): Promise<void> {
    await line.write(question);
    await new Promise<void>((done) => timers.after(GREETING_MS, done));
    signal?.throwIfAborted();
  }
  const versionOf = (): string | undefined =>
    heard.map((text) => /TCode v[\d.]+/i.exec(text)?.[0]).find(Boolean);
  const giveUpAt = timers.now() + BOOT_MS;
  while (!versionOf() && timers.now() <= giveUpAt) await ask("D1");
  const version = versionOf();
  if (!version) {
    throw new DeviceError(
      "refused",
      "Nothing on that port answers as a T-Code device. Choose another port, or check its power.",
    );
  }
  await ask("D2");
  line.onLine = undefined;
  const ranges = heard.flatMap((text) => {
    const [, id, min, max] = /^([LRVA]\d) (\d+) (\d+)\b/i.exec(text) ?? [];
    return id
      ? [
        [
          id.toUpperCase(),
          [min, max].map((end) => Math.min(100, Math.round(Number(end) / 99.99))),
        ] as const,
      ]
      : [];
  });
  return { version, ranges: new Map(ranges), restarted: heard.includes("Ready!") };
}
