import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { VARIANT_OPTION } from "@/lib/script/files/variant_name.ts";
import { fieldFeedback } from "@/lib/script/options/field_feedback.ts";
import { PRESETS } from "@/lib/script/steps/presets.ts";
import { stepLabels } from "@/lib/script/steps/step_labels.ts";
import { Button } from "../Button.tsx";
import { CheckedInput } from "../CheckedInput.tsx";
import { Field } from "../Field.tsx";

interface VariantFieldProps {
  variant: Signal<string>;
  /** The recipe, from which a name is suggested. */
  steps: readonly string[];
}

/** Takes the label that makes a download a variant, which can lie beside its source. */
export function VariantField({ variant, steps }: VariantFieldProps): JSX.Element {
  const label = variant.value.trim();
  const { error } = fieldFeedback(VARIANT_OPTION, variant.value);
  const suggestion = suggestionFor(steps);
  const hint = label
    ? `clip.funscript becomes clip (${label}).funscript, and pairs with the same video.`
    : "With one, the result can lie beside the original. Empty keeps the file's name.";
  return (
    <div class="flex flex-col gap-2">
      <Field label={VARIANT_OPTION.label} hint={hint} error={error}>
        <CheckedInput
          name="variant"
          option={VARIANT_OPTION}
          value={variant.value}
          error={error}
          onInput={(event) => variant.value = event.currentTarget.value}
        />
      </Field>
      {suggestion && (
        <Button
          class="w-fit max-w-full overflow-hidden no-js:hidden"
          onClick={() => variant.value = suggestion}
        >
          Name it “{suggestion}”
        </Button>
      )}
    </div>
  );
}

function suggestionFor(steps: readonly string[]): string | undefined {
  const preset = PRESETS.find((preset) => preset.steps.join("&") === steps.join("&"));
  const labels = preset ? [preset.label] : stepLabels(steps);
  return labels.length > 1 ? "edited" : labels[0]?.toLowerCase();
}
