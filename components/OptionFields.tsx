import type { JSX } from "preact";
import { fieldFeedback } from "@/lib/script/options/field_feedback.ts";
import { type Option, type Options, parseOption } from "@/lib/script/options/options.ts";
import { CheckedInput } from "./CheckedInput.tsx";
import { Checkbox, Field, Select } from "./Field.tsx";
import { Folded } from "./Text.tsx";

interface OptionFieldsProps {
  options: Options;
  /** As typed. An option that is absent has its default. */
  texts: Readonly<Record<string, string>>;
  /** Goes before each option's name in the form. */
  prefix?: string;
  onChange?(name: string, text: string): void;
}

/** The form for a table of options: the common ones first, and the rest folded. */
export function OptionFields(
  { options, texts, prefix = "", onChange }: OptionFieldsProps,
): JSX.Element {
  const grid = (advanced: boolean): JSX.Element | false => {
    const shown = Object.entries(options).filter(([, option]) => !!option.advanced === advanced);
    return shown.length > 0 && (
      <div class="grid gap-x-4 gap-y-3 sm:grid-cols-2">
        {shown.map(([name, option]) => (
          <OptionField
            key={name}
            name={prefix + name}
            option={option}
            text={texts[name] ?? String(option.default)}
            onChange={(text) => onChange?.(name, text)}
          />
        ))}
      </div>
    );
  };
  const advanced = grid(true);
  const inUse = Object.keys(texts).some((name) => options[name]?.advanced);
  return (
    <>
      {grid(false)}
      {advanced && <Folded summary="More options" open={inUse || undefined}>{advanced}</Folded>}
    </>
  );
}

interface OptionFieldProps {
  name: string;
  option: Option;
  text: string;
  onChange(text: string): void;
}

function OptionField({ name, option, text, onChange }: OptionFieldProps): JSX.Element {
  const emptyReading = option.kind === "number" ? `Empty is read as ${option.default}.` : undefined;
  const { error, reading } = text
    ? fieldFeedback(option, text)
    : { error: undefined, reading: emptyReading };
  const value = text && !error ? parseOption(name, option, text) : undefined;
  const { label, hint } = option;
  if (option.kind === "boolean") {
    // An unticked box sends nothing, so the hidden field speaks for it; the later value wins.
    return (
      <div class="flex items-center">
        <input type="hidden" name={name} value="false" />
        <Checkbox
          label={label}
          name={name}
          value="true"
          checked={value === true}
          onChange={(event) => onChange(String(event.currentTarget.checked))}
        />
      </div>
    );
  }
  const control = {
    name,
    value: text,
    "aria-invalid": !!error,
    onInput: (event: Event) => onChange((event.currentTarget as HTMLInputElement).value),
  };
  const unit = option.kind === "number" && option.unit ? ` (${option.unit})` : "";
  return (
    <Field label={label + unit} hint={hint} error={error} reading={reading}>
      {option.kind === "choice"
        ? (
          <Select
            {...control}
            value={String(value ?? option.default)}
            choices={Object.entries(option.choices)}
          />
        )
        : <CheckedInput {...control} option={option} error={error} />}
    </Field>
  );
}
