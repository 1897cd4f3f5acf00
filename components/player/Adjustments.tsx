import type { JSX } from "preact";
import { prefer, PREFERENCES, preferences } from "@/lib/browser/shell/preferences.ts";
import { Checkbox } from "../Field.tsx";
import { Slider } from "../NumberField.tsx";

const SWITCHES = ["invert", "skipGaps", "smooth"] as const;

/** The settings that hold for every video and script. A page can offer fewer `switches`. */
export function Adjustments(
  { switches = SWITCHES }: { switches?: readonly typeof SWITCHES[number][] },
): JSX.Element {
  const slider = (name: "offsetMs" | "min" | "max" | "maxSpeed"): JSX.Element => (
    <Slider
      {...PREFERENCES[name]}
      value={preferences.value[name]}
      onChange={(value) => prefer({ [name]: value })}
    />
  );
  return (
    <>
      {slider("offsetMs")}
      <div class="grid gap-x-4 gap-y-3 grid-cols-[repeat(auto-fit,minmax(14rem,1fr))]">
        {slider("min")}
        {slider("max")}
      </div>
      {slider("maxSpeed")}
      <div class="flex flex-wrap gap-x-6 gap-y-2">
        {switches.map((name) => (
          <Checkbox
            key={name}
            label={PREFERENCES[name].label}
            checked={preferences.value[name]}
            onChange={(event) => prefer({ [name]: event.currentTarget.checked })}
          />
        ))}
      </div>
    </>
  );
}
