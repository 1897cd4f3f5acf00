import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clamp } from "@/lib/funscript/clamp.ts";
import { Field, Input } from "./Field.tsx";
import { Hint } from "./Text.tsx";

interface NumberProps {
  label: string;
  unit?: string;
  hint?: string;
  min: number;
  max: number;
  value: number;
  /** Called when a value is let go, and not on the way: each one may reload a device. */
  onChange(value: number): void;
}

type Control = Pick<
  JSX.IntrinsicElements["input"],
  "min" | "max" | "value" | "onInput" | "onChange"
>;

function useControl({ min, max, value, onChange }: NumberProps): Control {
  const [draft, setDraft] = useState<string>();
  return {
    min,
    max,
    value: draft ?? value,
    onInput: (event: Event) => setDraft((event.currentTarget as HTMLInputElement).value),
    onChange(event: Event) {
      const typed = (event.currentTarget as HTMLInputElement).valueAsNumber;
      if (!Number.isNaN(typed)) onChange(clamp(Math.round(typed), min, max));
      setDraft(undefined);
    },
  };
}

function textOf({ label, unit }: NumberProps): string {
  return unit ? `${label} (${unit})` : label;
}

/** A whole number to type. */
export function NumberField(props: NumberProps): JSX.Element {
  return (
    <Field label={textOf(props)} hint={props.hint}>
      <Input {...useControl(props)} type="number" />
    </Field>
  );
}

/** A whole number to slide or type. */
export function Slider(props: NumberProps): JSX.Element {
  const control = useControl(props);
  return (
    <div>
      <p class="text-sm font-medium">{textOf(props)}</p>
      <div class="flex items-center gap-3">
        <input
          {...control}
          type="range"
          step={props.max > 100 ? 10 : 1}
          aria-label={`${props.label} slider`}
          class="h-10 min-w-0 flex-1"
        />
        <Input {...control} type="number" aria-label={textOf(props)} class="w-[5.5rem]" />
      </div>
      {props.hint && <Hint>{props.hint}</Hint>}
    </div>
  );
}
