import type { ComponentProps, JSX } from "preact";
import { useState } from "preact/hooks";
import { clamp } from "@/lib/script/model/clamp.ts";
import { type Feedback, fieldFeedback } from "@/lib/script/options/field_feedback.ts";
import { numberOption } from "@/lib/script/options/options.ts";
import { parseNumber } from "@/lib/script/options/parse_number.ts";
import { CheckedInput } from "./CheckedInput.tsx";
import { Field, FieldNotes } from "./Field.tsx";

interface NumberProps {
  label: string;
  unit?: string;
  hint?: string;
  min: number;
  max: number;
  value: number;
  /** Takes fractions too. */
  fractional?: boolean;
  /** Called with a valid value once it is finished, and not on the way: it may reach a device. */
  onChange(value: number): void;
}

interface Control {
  input: ComponentProps<typeof CheckedInput>;
  slider: Pick<JSX.IntrinsicElements["input"], "value" | "onInput" | "onChange">;
  feedback: Feedback;
}

const ARROW_STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

function useControl({ label, min, max, value, fractional, onChange }: NumberProps): Control {
  const [draft, setDraft] = useState<string>();
  const option = numberOption({ label, min, max, whole: !fractional, default: value });
  const { error, reading }: Feedback = draft === undefined ? {} : fieldFeedback(option, draft);
  const textIn = (event: Event): string => (event.currentTarget as HTMLInputElement).value;
  const onInput = (event: Event): void => setDraft(textIn(event));

  function finish(event: Event): void {
    const text = textIn(event);
    if (fieldFeedback(option, text).error) return;
    setDraft(undefined);
    if (parseNumber(text) !== value) onChange(parseNumber(text));
  }
  function onBlur(event: Event): void {
    // Another window can take the focus in the middle of a number.
    if (document.hasFocus()) finish(event);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = ARROW_STEPS[event.key];
    if (event.key === "Enter") finish(event);
    if (event.key === "Escape" || step) setDraft(undefined);
    if (!step) return;
    event.preventDefault();
    onChange(clamp(value + step, min, max));
  }

  return {
    input: { option, error, value: draft ?? String(value), onInput, onBlur, onKeyDown },
    slider: {
      value: draft === undefined || error ? value : parseNumber(draft),
      onInput,
      onChange: finish,
    },
    feedback: { reading, error: error && `${error} It is still ${value}.` },
  };
}

function textOf({ label, unit }: NumberProps): string {
  return unit ? `${label} (${unit})` : label;
}

/** A number to type. It takes effect on Enter, or when the field is left. */
export function NumberField(props: NumberProps): JSX.Element {
  const { input, feedback } = useControl(props);
  return (
    <Field label={textOf(props)} hint={props.hint} {...feedback}>
      <CheckedInput {...input} />
    </Field>
  );
}

/** A whole number to slide or type. */
export function Slider(props: NumberProps): JSX.Element {
  const { input, slider, feedback } = useControl(props);
  return (
    <div>
      <p class="text-sm font-medium">{textOf(props)}</p>
      <div class="flex items-center gap-3">
        <input
          type="range"
          min={props.min}
          max={props.max}
          step={props.max > 100 ? 10 : 1}
          {...slider}
          aria-label={`${props.label} slider`}
          class="h-10 min-w-0 flex-1"
        />
        <CheckedInput {...input} aria-label={textOf(props)} class="w-[5.5rem]" />
      </div>
      <FieldNotes hint={props.hint} {...feedback} />
    </div>
  );
}
