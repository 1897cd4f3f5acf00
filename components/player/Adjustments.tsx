import type { JSX } from "preact";
import { PREFERENCES } from "@/lib/browser/player/preferences.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { Card } from "../Card.tsx";
import { Checkbox } from "../Field.tsx";
import { Slider } from "../NumberField.tsx";

/** The settings that the browser remembers. */
export function Adjustments({ session }: { session: Session }): JSX.Element {
  const slider = (name: "offsetMs" | "min" | "max" | "maxSpeed"): JSX.Element => (
    <Slider
      {...PREFERENCES[name]}
      value={session.preferences.value[name]}
      onChange={(value) => session.prefer({ [name]: value })}
    />
  );
  return (
    <Card title="Adjust" class="no-js:hidden">
      {slider("offsetMs")}
      <div class="grid gap-4 sm:grid-cols-2">
        {slider("min")}
        {slider("max")}
      </div>
      {slider("maxSpeed")}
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
