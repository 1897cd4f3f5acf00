import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { clamp } from "@/lib/funscript/clamp.ts";
import { PREFERENCES } from "@/lib/player/preferences.ts";
import type { Session } from "@/lib/player/session.ts";
import { Card } from "../Card.tsx";
import { Checkbox, Input } from "../Field.tsx";
import { Hint } from "../Text.tsx";

/** The settings that the browser remembers. */
export function Adjustments({ session }: { session: Session }): JSX.Element {
  return (
    <Card title="Adjust" class="no-js:hidden">
      <Slider session={session} name="offsetMs" />
      <div class="grid gap-4 sm:grid-cols-2">
        <Slider session={session} name="min" />
        <Slider session={session} name="max" />
      </div>
      <Slider session={session} name="maxSpeed" />
      <div class="flex flex-wrap gap-x-6 gap-y-2">
        {(["invert", "skipGaps", "smooth"] as const).map((name) => (
          <Checkbox
            key={name}
            label={PREFERENCES[name].label}
            checked={session.preferences.value[name]}
            onChange={(event) => session.prefer({ [name]: event.currentTarget.checked })}
          />
        ))}
      </div>
    </Card>
  );
}

interface SliderProps {
  session: Session;
  name: "offsetMs" | "min" | "max" | "maxSpeed";
}

/** A slider and a typed field. A value counts when it is let go: each one may reload the device. */
function Slider({ session, name }: SliderProps): JSX.Element {
  const { label, hint, unit, min, max } = PREFERENCES[name];
  const [draft, setDraft] = useState<string>();
  const control = {
    min,
    max,
    value: draft ?? session.preferences.value[name],
    onInput: (event: Event) => setDraft((event.currentTarget as HTMLInputElement).value),
    onChange(event: Event) {
      const value = (event.currentTarget as HTMLInputElement).valueAsNumber;
      if (!Number.isNaN(value)) session.prefer({ [name]: clamp(Math.round(value), min, max) });
      setDraft(undefined);
    },
  };
  const text = unit ? `${label} (${unit})` : label;
  return (
    <div>
      <p class="text-sm font-medium">{text}</p>
      <div class="flex items-center gap-3">
        <input
          {...control}
          type="range"
          step={max > 100 ? 10 : 1}
          aria-label={`${label} slider`}
          class="h-10 min-w-0 flex-1"
        />
        <Input {...control} type="number" aria-label={text} class="w-[5.5rem]" />
      </div>
      {hint && <Hint>{hint}</Hint>}
    </div>
  );
}
