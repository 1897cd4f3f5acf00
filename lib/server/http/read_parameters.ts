import { InputError } from "../../script/model/input_error.ts";
import { quoted } from "../../script/model/wording.ts";
import type { Context } from "../host/types.ts";
import { type Form, type PostedBody, readForm, readFormOrJson } from "./read_form.ts";

/** The parameters that a route takes, as its code spells them. */
export interface ParameterNames {
  /** Those that have one value. */
  single?: readonly string[];
  /** Those that may be repeated. */
  lists?: readonly string[];
  /** The form fields that hold files. */
  files?: readonly string[];
  /** Whether the body may be a JSON object in place of a form. */
  json?: boolean;
}

/** What a request gave, under the route's spelling of each name. */
export interface RequestParameters extends Form {
  /** The values in a JSON body, which keep their types. They are not among `fields`. */
  json: Record<string, unknown>;
  /** The other names, as they were written. */
  unknown: string[];
}

const MAX_WARNINGS = 20;
const METHODS_WITH_BODY = ["POST", "PUT", "PATCH"];

/**
 * Reads a route's parameters from the query and the body. A name may be in any letter case, with or
 * without `-` and `_`. An unknown one adds to `state.warnings`. Values that contradict each other
 * are refused, since the wrong choice could publish a script or raise a volume.
 */
export async function readParameters(
  ctx: Context,
  names: ParameterNames,
): Promise<RequestParameters> {
  const { single = [], lists = [], files: fileNames = [] } = names;
  const body = await readPostedBody(ctx, names);
  const unknown = new Set<string>();

  function known<T>(entries: Iterable<[string, T]>, spellings: readonly string[]): [string, T][] {
    const byKey = new Map(spellings.map((name) => [parameterKey(name), name]));
    return [...entries].flatMap(([written, value]): [string, T][] => {
      const name = byKey.get(parameterKey(written));
      if (name) return [[name, value]];
      if (written) unknown.add(written);
      return [];
    });
  }

  const textNames = [...single, ...lists];
  // A file field in which nothing was chosen arrives as empty text.
  const posted = [...body.fields].filter(([name, text]) => text || !fileNames.includes(name));
  const query = new URLSearchParams(known(ctx.url.searchParams, textNames));
  const form = new URLSearchParams(known(posted, textNames));
  const json = known(Object.entries(body.json ?? {}), textNames);
  const files = known(body.files.map((file) => [file.field, file]), fileNames)
    .map(([field, file]) => ({ ...file, field }));

  const fields = new URLSearchParams();
  for (const name of textNames) {
    const inJson = json.filter(([key]) => key === name).map(([, value]) => String(value));
    const given = [query.getAll(name), form.getAll(name)];
    const values = lists.includes(name)
      ? agreed(name, [...given, ...inJson.map((text) => [text])])
      : agreed(name, [...given.flat(), ...inJson].map((text) => [text]));
    if (!inJson.length) values.forEach((value) => fields.append(name, value));
  }
  for (const name of [...unknown].slice(0, MAX_WARNINGS)) {
    ctx.state.warnings.push(`Ignored the unknown parameter ${quoted(name)}.`);
  }
  return { fields, files, json: Object.fromEntries(json), unknown: [...unknown] };
}

/** Whether a query has `name` in any spelling that `readParameters` takes. */
export function hasParameter(query: URLSearchParams, name: string): boolean {
  return [...query.keys()].some((written) => parameterKey(written) === parameterKey(name));
}

/** What all spellings of a name have in common. */
export function parameterKey(name: string): string {
  return name.toLowerCase().replace(/[_-]/g, "");
}

async function readPostedBody(ctx: Context, { json }: ParameterNames): Promise<PostedBody> {
  if (!METHODS_WITH_BODY.includes(ctx.req.method) || !ctx.req.body) {
    return { fields: new URLSearchParams(), files: [] };
  }
  return json ? await readFormOrJson(ctx) : await readForm(ctx);
}

/** The values that all `versions` of a parameter agree on. An empty one yields to any other. */
function agreed(name: string, versions: string[][]): string[] {
  const filled = versions.filter((values) => values.some((value) => value.trim()));
  if (!filled.length) return versions.flat().slice(0, 1);
  const [first, ...others] = filled.map((values) => values.join().trim());
  const other = others.find((text) => text.toLowerCase() !== first.toLowerCase());
  if (other === undefined) return filled[0];
  throw new InputError(
    "invalid_parameter",
    `${name} is given as both ${quoted(first)} and ${quoted(other)}. Give it once.`,
  );
}
