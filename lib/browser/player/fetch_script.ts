import { axisName } from "../../script/model/axes.ts";
import type { Channel, Funscript } from "../../script/model/types.ts";

/** Gets a funscript from this server. The server has cleaned it, so no reader is needed here. */
export async function fetchScript(address: string, signal?: AbortSignal): Promise<Funscript> {
  const response = await fetch(address, { signal }).catch(() => undefined);
  if (!response?.ok) {
    const cause = response ? `answered with status ${response.status}` : "cannot be reached";
    throw new Error(`The script did not load: the server ${cause}. Try again.`);
  }
  const { axes, ...script } = await response.json() as Funscript & { axes?: Axis[] };
  if (!axes) return script;
  return { ...script, channels: Object.fromEntries(axes.map((axis) => [axisName(axis.id), axis])) };
}

type Axis = Channel & { id: string };
