import { axisName } from "../../script/model/axes.ts";
import type { Channel, Funscript } from "../../script/model/types.ts";
import { recipeQuery } from "../../script/options/recipe_text.ts";

/** Gets a catalog script after `steps`. The server has cleaned it, so no reader is needed here. */
export async function fetchScript(
  id: string,
  steps: readonly string[],
  signal?: AbortSignal,
): Promise<Funscript> {
  const response = await fetch(`/scripts/${id}/download${recipeQuery(steps)}`, { signal });
  if (!response.ok) throw new Error(`The server answered with status ${response.status}.`);
  const { axes, ...script } = await response.json() as Funscript & { axes?: Axis[] };
  if (!axes) return script;
  return { ...script, channels: Object.fromEntries(axes.map((axis) => [axisName(axis.id), axis])) };
}

type Axis = Channel & { id: string };
