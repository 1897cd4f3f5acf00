import { useComputed, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { applyStep, SELECTION_STEPS } from "@/lib/script/editing/apply_step.ts";
import { actionsBetween, type Lane } from "@/lib/script/editing/lane.ts";
import { InputError } from "@/lib/script/model/input_error.ts";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import { type Draft, formatDraft } from "@/lib/script/options/recipe_text.ts";
import { Button } from "../Button.tsx";
import { Select } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { OptionFields } from "../OptionFields.tsx";
import { Hint } from "../Text.tsx";
import type { EditorProps } from "./CommandButton.tsx";

const NO_STEP: Draft = { name: "", options: {}, enabled: true };
const CHOICES = SELECTION_STEPS.map(({ name, label }) => [name, label] as const);

/** Tries a converter step on the selection. No device feels it before it is applied. */
export function StepsPanel({ editor }: EditorProps): JSX.Element {
  const draft = useSignal(NO_STEP);
  const trial = useComputed(() => tryStep(editor.lane.value, draft.value));
  useSignalEffect(() => {
    const { actions, selection } = trial.value.lane ?? {};
    editor.proposed.value = actions && actionsBetween(actions, selection![0], selection!.at(-1)!);
    return () => editor.proposed.value = undefined;
  });

  const { name, options } = draft.value;
  const step = SELECTION_STEPS.find((candidate) => candidate.name === name);
  const { lane, error } = trial.value;
  const selected = editor.lane.value.selection.length;
  function apply(event: SubmitEvent): void {
    event.preventDefault();
    if (!lane) return;
    editor.attempt(() => editor.editLane(step!.label.toLowerCase(), () => lane));
    draft.value = NO_STEP;
  }
  return (
    <form class="flex flex-col gap-3" f-client-nav={false} onSubmit={apply}>
      <div class="flex gap-2">
        <Select
          aria-label="Step"
          class="flex-1"
          value={name}
          choices={[["", "Choose a step"], ...CHOICES]}
          onChange={(event) => draft.value = { ...NO_STEP, name: event.currentTarget.value }}
        />
        <Button type="submit" look="primary" disabled={!lane}>Apply</Button>
      </div>
      <Hint>
        {step && `${step.summary}. `}
        {lane
          ? `The timeline previews ${counted(lane.selection.length, "action")}${
            lane.selection.length === selected ? "" : ` in place of ${formatCount(selected)}`
          }.`
          : selected
          ? `It will change the selection of ${counted(selected, "action")}.`
          : "A step changes the selected actions. Select some first."}
      </Hint>
      <Notice tone="error">{error}</Notice>
      {step && (
        <OptionFields
          key={name}
          options={step.options}
          texts={options}
          onChange={(option, text) =>
            draft.value = { ...draft.value, options: { ...options, [option]: text } }}
        />
      )}
    </form>
  );
}

function tryStep(lane: Lane, draft: Draft): { lane?: Lane; error?: string } {
  if (!draft.name || !lane.selection.length) return {};
  const filled = Object.entries(draft.options).filter(([, text]) => text);
  try {
    return {
      lane: applyStep(lane, formatDraft({ ...draft, options: Object.fromEntries(filled) })),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A field says for itself what is wrong with its text.
    return error.code === "invalid_parameter" ? {} : { error: error.message };
  }
}
