import * as v from "valibot";
import { InputError } from "../model/input_error.ts";
import { quoted } from "../model/wording.ts";
import { describeAmbiguity, parseNumber } from "./parse_number.ts";

export type OptionValue = string | number | boolean;

interface Described<T> {
  label: string;
  hint?: string;
  default: T;
  /** Forms fold it away. */
  advanced?: boolean;
}

interface NumberField extends Described<number> {
  min: number;
  max: number;
  unit?: string;
  whole?: boolean;
}

interface ChoiceField<T extends string> extends Described<T> {
  /** Each value with its label. */
  choices: Readonly<Record<T, string>>;
}

interface TextField extends Described<string> {
  maxLength: number;
  /** For text with a syntax. Empty text is valid too, where that is the default. */
  isValid?(text: string): boolean;
  expects?: string;
  /** For text with numbers in it: what a valid text means, for its field to show. */
  understoodAs?(text: string): string;
}

interface Parsed<Kind, T> {
  kind: Kind;
  /** What a valid value is, to finish the sentence "It must be …". */
  expects: string;
  /** Takes the text from a URL, a form or a command line. */
  schema: v.GenericSchema<string, T>;
}

/** One setting. Its form field, URL syntax, help text and validation all come from this. */
export type Option =
  | NumberField & Parsed<"number", number>
  | Described<boolean> & Parsed<"boolean", boolean>
  | ChoiceField<string> & Parsed<"choice", string>
  | TextField & Parsed<"text", string>;

export type Options = Readonly<Record<string, Option>>;
export type Values<O extends Options = Options> = {
  [Name in keyof O]: v.InferOutput<O[Name]["schema"]>;
};

export function numberOption(field: NumberField): NumberField & Parsed<"number", number> {
  return {
    ...field,
    kind: "number",
    expects: `a ${field.whole ? "whole " : ""}number from ${field.min} to ${field.max}`,
    schema: v.pipe(
      v.string(),
      v.transform(parseNumber),
      v.number(),
      v.minValue(field.min),
      v.maxValue(field.max),
      v.check((value) => !field.whole || Number.isInteger(value)),
    ),
  };
}

export function booleanOption(
  field: Described<boolean>,
): Described<boolean> & Parsed<"boolean", boolean> {
  const schema = v.pipe(v.string(), v.trim(), v.parseBoolean());
  return { ...field, kind: "boolean", expects: "true or false", schema };
}

export function choiceOption<T extends string>(
  field: Omit<ChoiceField<T>, "default"> & { default: NoInfer<T> },
): ChoiceField<T> & Parsed<"choice", T> {
  const values = Object.keys(field.choices) as T[];
  const fold = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");
  const match = (text: string): string =>
    values.find((value) => fold(value) === fold(text)) ?? text;
  const schema = v.pipe(v.string(), v.transform(match), v.picklist(values));
  return { ...field, kind: "choice", expects: `one of ${values.join(", ")}`, schema };
}

export function textOption(field: TextField): TextField & Parsed<"text", string> {
  const isValid = (text: string): boolean =>
    text === field.default || (field.isValid?.(text) ?? true);
  const schema = v.pipe(v.string(), v.maxLength(field.maxLength), v.check(isValid));
  const { expects = `text of up to ${field.maxLength} characters` } = field;
  return { ...field, kind: "text", expects, schema };
}

/** A place on an axis, from 0 to 100. */
export function positionOption(label: string, initial: number): ReturnType<typeof numberOption> {
  return numberOption({ label, min: 0, max: 100, whole: true, default: initial });
}

export const seedOption = numberOption({
  label: "Random pattern number",
  hint: "The same number gives the same result.",
  min: 0,
  max: 2 ** 32 - 1,
  whole: true,
  default: 1,
});

/** The default of every option. */
export function defaultsOf<O extends Options>(options: O): Values<O> {
  const entries = Object.entries(options).map(([name, option]) => [name, option.default]);
  return Object.fromEntries(entries);
}

/** Validates one option's text. */
export function parseOption<O extends Option>(
  name: string,
  option: O,
  text: string,
): v.InferOutput<O["schema"]> {
  const result = v.safeParse(option.schema, text);
  if (result.success) return result.output;
  const doubt = describeAmbiguity(text);
  const message = doubt
    ? `${name}: ${doubt}`
    : `${name} must be ${option.expects}, not ${quoted(text)}.`;
  throw new InputError("invalid_parameter", message);
}

/** Validates `given` names and texts, and fills in the defaults. An unknown name is an error. */
export function parseOptions<O extends Options>(
  options: O,
  given: Iterable<readonly [name: string, text: string]>,
): Values<O> {
  const values: Record<string, OptionValue> = defaultsOf(options);
  for (const [name, text] of given) {
    if (!Object.hasOwn(options, name)) {
      const names = Object.keys(options).join(", ");
      throw new InputError(
        "invalid_parameter",
        `Unknown option ${quoted(name)}. Options: ${names}.`,
      );
    }
    values[name] = parseOption(name, options[name], text);
  }
  return values as Values<O>;
}

/** Picks `options` out of a query or a form, where other names and empty fields are normal. */
export function pickOptions<O extends Options>(
  options: O,
  fields: Iterable<readonly [name: string, value: unknown]>,
): Values<O> {
  const given = [...fields].filter((field): field is [string, string] =>
    Object.hasOwn(options, field[0]) && typeof field[1] === "string" && field[1] !== ""
  );
  return parseOptions(options, given);
}

/** The values that differ from their defaults, as text: all that a link needs to carry. */
export function changedOptions(
  options: Options,
  values: Readonly<Record<string, OptionValue>>,
): [name: string, text: string][] {
  return Object.entries(options)
    .map(([name, option]) => [name, String(values[name] ?? option.default)] as [string, string])
    .filter(([name, text]) => text !== String(options[name].default));
}
