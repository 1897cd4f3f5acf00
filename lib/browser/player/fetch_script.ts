import { axisName } from "../../script/model/axes.ts";
import type { Channel, Funscript } from "../../script/model/types.ts";
import { recipeQuery } from "../../script/options/recipe_text.ts";
import type { ScriptChoice } from "./script_selection.ts";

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

/** A script that this server converts on request, as the player offers it. */
export function servedChoice(
  { id, name, url }: Record<"id" | "name" | "url", string>,
): ScriptChoice {
  return {
    id,
    name,
    async load(steps, signal) {
      return { script: await fetchScript(url + recipeQuery(steps), signal), warnings: [] };
    },
  };
}
