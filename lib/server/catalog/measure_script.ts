import { createHash } from "node:crypto";
import { countDefaultFindings, type FindingCounts } from "../../script/checks/count_findings.ts";
import { computeHeatmap } from "../../script/drawing/heatmap.ts";
import { heatmapPng } from "../../script/drawing/heatmap_png.ts";
import { readSiblings, type ScriptFile } from "../../script/files/sibling_axes.ts";
import { InputError } from "../../script/model/input_error.ts";
import { actionsToShow, liveliestAxis } from "../../script/model/liveliest_axis.ts";
import { getStats } from "../../script/model/stats.ts";
import type { Action, Funscript } from "../../script/model/types.ts";
import type { Figures } from "./entry.ts";

const THUMBNAIL = { width: 640, height: 112 };

export interface Measurements extends Figures {
  motionHash: string;
}

export function measureScript(script: Funscript): Measurements {
  const axis = liveliestAxis(script);
  const liveliest = axis === undefined
    ? undefined
    : { axis, stats: getStats({ actions: actionsToShow(script) }) };
  return { stats: getStats(script), liveliest, motionHash: motionHashOf(script) };
}

export function thumbnailOf(script: Funscript): Uint8Array {
  return heatmapPng(computeHeatmap(actionsToShow(script), THUMBNAIL.width, THUMBNAIL.height));
}

/**
 * Measures a script that an older release stored. It gets a thumbnail only if its own is blank.
 * Undefined when its files have been deleted, or today's reader refuses them.
 */
export function measureStored(
  files: readonly ScriptFile[],
): (Measurements & { findings: FindingCounts; thumbnail?: Uint8Array }) | undefined {
  if (!files.length) return undefined;
  try {
    const { script } = readSiblings(files);
    const measurements = measureScript(script);
    const thumbnail = measurements.liveliest && thumbnailOf(script);
    return { ...measurements, findings: countDefaultFindings(script), thumbnail };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The same for the same actions on the same axes, whatever the format and the metadata. */
function motionHashOf({ actions, channels = {} }: Funscript): string {
  const hash = createHash("sha256").update(packed(actions));
  for (const name of Object.keys(channels).sort()) {
    hash.update(`${JSON.stringify(name)}\n`).update(packed(channels[name].actions));
  }
  return hash.digest("hex").slice(0, 32);
}

/** As bytes, since the hashes of Deno 2.5 take no other kind of array. */
function packed(actions: readonly Action[]): Uint8Array {
  const numbers = new Uint32Array(1 + 2 * actions.length);
  numbers[0] = actions.length;
  actions.forEach(({ at, pos }, i) => {
    numbers[1 + 2 * i] = at;
    numbers[2 + 2 * i] = pos;
  });
  return new Uint8Array(numbers.buffer);
}
