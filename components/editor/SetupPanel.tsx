import type { JSX } from "preact";
import { COMMANDS } from "@/lib/browser/editor/commands/commands.ts";
import { BPM } from "@/lib/browser/editor/tempo_grid.ts";
import { prefer, PREFERENCES, preferences } from "@/lib/browser/shell/preferences.ts";
import { addAxis, axisNames } from "@/lib/script/editing/axes.ts";
import { AXIS_NAMES } from "@/lib/script/model/axes.ts";
import { numberOption, parseOption } from "@/lib/script/options/options.ts";
import { Button } from "../Button.tsx";
import { Checkbox, Field, Select } from "../Field.tsx";
import { Slider } from "../NumberField.tsx";
import { CommandButton, type EditorProps } from "./CommandButton.tsx";
import { TextEntry } from "./TextEntry.tsx";

const BPM_OPTION = numberOption({ label: "Beats a minute", ...BPM, default: 120 });
const LINES_PER_BEAT = [1, 2, 3, 4, 6, 8];

/** The speed limit, where it shows without scrolling; the axes, the tempo grid, and playback. */
export function SetupPanel({ editor }: EditorProps): JSX.Element {
  return (
    <>
      <PreferenceSlider name="maxSpeed" />
      <AxisField editor={editor} />
      <TempoFields editor={editor} />
      <div class="flex flex-col gap-2 border-t pt-3">
        {(["offsetMs", "min", "max", "volume"] as const).map((name) => (
          <PreferenceSlider key={name} name={name} />
        ))}
      </div>
    </>
  );
}

function PreferenceSlider(
  { name }: { name: "maxSpeed" | "offsetMs" | "min" | "max" | "volume" },
): JSX.Element {
  return (
    <Slider
      {...PREFERENCES[name]}
      value={preferences.value[name]}
      onChange={(value) => prefer({ [name]: value, ...name === "volume" && { muted: false } })}
    />
  );
}

function AxisField({ editor }: EditorProps): JSX.Element {
  const names = axisNames(editor.script.value);
  const missing = AXIS_NAMES.filter((name) => !names.includes(name));
  function choose(index: number): void {
    const added = missing[index - names.length];
    if (added) editor.editScript("add axis", (script) => addAxis(script, added));
    editor.activate(added ? names.length : index);
  }
  const labels = [...names, ...missing.map((name) => `Add ${name}`)];
  return (
    <Field label="Active axis">
      <Select
        value={String(editor.axis.value)}
        choices={labels.map((label, index) => [String(index), label])}
        onChange={({ currentTarget: { value } }) => editor.attempt(() => choose(Number(value)))}
      />
    </Field>
  );
}

function TempoFields({ editor }: EditorProps): JSX.Element {
  const { tempo, transport } = editor;
  const setBpm = (text: string): void =>
    tempo.set({ bpm: parseOption("The tempo", BPM_OPTION, text) });
  return (
    <div class="grid grid-cols-2 gap-2 border-t pt-3">
      <div class="col-span-2">
        <Checkbox
          label="Snap to a tempo grid"
          checked={tempo.isOn.value}
          onChange={(event) => tempo.isOn.value = event.currentTarget.checked}
        />
      </div>
      <Field label={BPM_OPTION.label}>
        <TextEntry
          value={String(tempo.tempo.value.bpm)}
          onCommit={(text) => editor.attempt(() => setBpm(text))}
        />
      </Field>
      <Field label="Lines to a beat">
        <Select
          value={String(tempo.linesPerBeat.value)}
          choices={LINES_PER_BEAT.map((count) => [String(count), String(count)])}
          onChange={(event) => tempo.linesPerBeat.value = Number(event.currentTarget.value)}
        />
      </Field>
      <CommandButton editor={editor} command={COMMANDS.tap} />
      <Button onClick={() => tempo.set({ offsetMs: transport.frameMs() })}>A beat is here</Button>
    </div>
  );
}
