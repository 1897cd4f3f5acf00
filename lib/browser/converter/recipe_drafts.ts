import { computed, signal } from "@preact/signals";
import { InputError } from "../../script/model/input_error.ts";
import type { StepKind } from "../../script/options/drafts.ts";
import { firstFieldError } from "../../script/options/field_feedback.ts";
import { editRecipe, textsOf, withOption } from "../../script/options/recipe_form.ts";
import { type Draft, parseDraft } from "../../script/options/recipe_text.ts";

/** A step with an identity, so that its card follows it when it moves. */
export type KeyedDraft = Draft & { key: number };

/** A recipe that is being edited. */
export class RecipeDrafts {
  readonly all = signal<readonly KeyedDraft[]>([]);
  readonly texts = computed(() => textsOf(this.all.value));
  #lastKey = 0;
  readonly #keyed = (draft: Draft): KeyedDraft => ({ ...draft, key: ++this.#lastKey });

  constructor(readonly kinds: readonly StepKind[], drafts: readonly Draft[]) {
    this.all.value = drafts.map(this.#keyed);
  }

  replace(texts: readonly string[]): void {
    this.all.value = texts.map(parseDraft).map(this.#keyed);
  }

  /** Throws at the first invalid field, naming it and its step as the page does. */
  checkFields(): void {
    for (const { name, options, enabled } of this.all.peek()) {
      const kind = this.kinds.find((kind) => kind.name === name);
      if (!kind || !enabled) continue;
      const error = firstFieldError(kind.options, options);
      if (error) throw new InputError("invalid_parameter", `${kind.label} › ${error}`);
    }
  }

  setOption(index: number, name: string, text: string): void {
    const drafts = this.all.value;
    this.all.value = drafts.with(index, withOption(this.kinds, drafts[index], name, text));
  }

  setEnabled(index: number, enabled: boolean): void {
    this.all.value = this.all.value.with(index, { ...this.all.value[index], enabled });
  }

  /** Takes over the submit of the form around the editor. Gives whether it was an edit. */
  handleSubmit(event: SubmitEvent): boolean {
    const button = event.submitter as HTMLButtonElement | null;
    if (button?.name !== "edit") return false;
    event.preventDefault();
    this.all.value = editRecipe(this.all.value, button.value, this.#keyed);
    return true;
  }
}
