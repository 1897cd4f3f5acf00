import type {
  ComponentChildren,
  InputHTMLAttributes,
  JSX,
  SelectHTMLAttributes,
  TextareaHTMLAttributes,
} from "preact";
import { Hint } from "./Text.tsx";

const CONTROL = "h-10 min-w-0 rounded-lg border border-edge bg-card px-3 text-base font-normal " +
  "text-ink placeholder:text-muted sm:text-sm";

interface FieldNotesProps {
  hint?: string;
  error?: string;
  /** What the typed text was understood as. */
  reading?: string;
}

interface FieldProps extends FieldNotesProps {
  label: string;
  children: ComponentChildren;
}

/** A control with its label above it, and its hint or its error below. */
export function Field({ label, children, ...notes }: FieldProps): JSX.Element {
  return (
    <div class="flex min-w-0 flex-col gap-1.5">
      <label class="flex flex-col gap-1.5 text-sm font-medium">
        <span>{label}</span>
        {children}
      </label>
      <FieldNotes {...notes} />
    </div>
  );
}

/** What stands below a control. */
export function FieldNotes({ hint, error, reading }: FieldNotesProps): JSX.Element {
  if (error) return <p role="alert" class="break-words text-sm text-danger">{error}</p>;
  return (
    <>
      {reading && <p aria-live="polite" class="break-words text-sm font-medium">{reading}</p>}
      {hint && <Hint>{hint}</Hint>}
    </>
  );
}

export function Input(props: InputHTMLAttributes): JSX.Element {
  return <input {...props} class={`${CONTROL} ${props.class ?? "w-full"}`} />;
}

export function TextArea(props: TextareaHTMLAttributes): JSX.Element {
  return <textarea rows={4} {...props} class={`${CONTROL} !h-auto w-full py-2`} />;
}

interface SelectProps extends SelectHTMLAttributes {
  /** Each value with its label. */
  choices: readonly (readonly [value: string, label: string])[];
}

export function Select({ choices, ...props }: SelectProps): JSX.Element {
  return (
    <select {...props} class={`${CONTROL} ${props.class ?? "w-full"}`}>
      {choices.map(([value, label]) => <option key={value} value={value}>{label}</option>)}
    </select>
  );
}

export function Checkbox(
  { label, ...props }: InputHTMLAttributes & { label: string },
): JSX.Element {
  return (
    <label class="flex min-h-[24px] w-fit cursor-pointer items-center gap-2 text-sm">
      <input {...props as object} type="checkbox" class="h-4 w-4 shrink-0" />
      {label}
    </label>
  );
}

/** A bar that fills up, or one without a `share` that only shows activity. */
export function Progress({ label, share }: { label: string; share?: number }): JSX.Element {
  return (
    <label class="flex flex-col gap-1 break-words text-sm text-muted">
      {label}
      {share === undefined
        ? <progress class="h-3 w-full" />
        : <progress class="h-3 w-full" value={share} />}
    </label>
  );
}
