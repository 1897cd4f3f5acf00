import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { MOST_DELAY_MS, type Session } from "@/lib/browser/player/session.ts";
import { prefer } from "@/lib/browser/shell/preferences.ts";
import { Button } from "../Button.tsx";
import { Field, Select } from "../Field.tsx";
import { NumberField } from "../NumberField.tsx";

/** The settings of the open video alone. */
export function VideoSettings({ session }: { session: Session }): JSX.Element | null {
  const { current, subtitleIndex } = session.video;
  if (!current.value) return null;
  const { subtitles } = current.value;
  return (
    <div class="flex flex-col gap-3 border-t pt-3">
      <NumberField
        label="This video's offset"
        unit="s"
        hint="For a cut with another intro. 12 starts the script 12 seconds later, and -12 earlier."
        fractional
        min={-MOST_DELAY_MS / 1000}
        max={MOST_DELAY_MS / 1000}
        value={session.scriptDelayMs.value / 1000}
        onChange={(seconds) => session.setScriptDelay(Math.round(1000 * seconds))}
      />
      {subtitles.length > 1 && (
        <Field label="Subtitle file">
          <Select
            value={String(subtitleIndex.value)}
            choices={subtitles.map(({ name }, i) => [String(i), name])}
            onChange={({ currentTarget }) => {
              subtitleIndex.value = Number(currentTarget.value);
              prefer({ subtitles: true });
            }}
          />
        </Field>
      )}
    </div>
  );
}

/** Forgets where every video was left, and what was chosen for it. */
export function ForgetButton({ onForget }: { onForget(): Promise<void> }): JSX.Element {
  const [outcome, setOutcome] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(""), 5000);
    return () => clearTimeout(timer);
  }, [outcome]);
  const forget = (): Promise<void> =>
    onForget().then(() => setOutcome("Forgotten."), ({ message }) => setOutcome(message));
  return (
    <div class="flex items-center gap-3 border-t pt-3">
      <Button onClick={forget}>Forget all history</Button>
      <p role="status" class="text-sm text-muted">{outcome}</p>
    </div>
  );
}
