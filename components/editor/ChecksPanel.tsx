import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { showInList } from "@/lib/browser/dom/show_in_list.ts";
import { COMMANDS } from "@/lib/browser/editor/commands/commands.ts";
import { mend } from "@/lib/browser/editor/commands/edits.ts";
import { visitFinding } from "@/lib/browser/editor/commands/moves.ts";
import { checkOf } from "@/lib/script/checks/checks.ts";
import { findMend } from "@/lib/script/editing/mend.ts";
import { DEVICE_CHOICES, type DeviceModel } from "@/lib/script/model/device_speeds.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import { parseDraft } from "@/lib/script/options/recipe_text.ts";
import { STEPS } from "@/lib/script/steps/steps.ts";
import { Button } from "../Button.tsx";
import { Select } from "../Field.tsx";
import { Hint, Placeholder } from "../Text.tsx";
import { CommandButton, type EditorProps } from "./CommandButton.tsx";

/** The findings on the stroke axis. The one that was gone to offers its mend. */
export function ChecksPanel({ editor }: EditorProps): JSX.Element {
  const { checker } = editor;
  const findings = checker.findings.value;
  const current = checker.current.value;
  const stepper = { editor, disabled: !findings.length };
  return (
    <>
      <div class="flex gap-2">
        <Select
          aria-label="Device to check for"
          class="flex-1"
          value={checker.device.value}
          choices={Object.entries(DEVICE_CHOICES)}
          onChange={(event) => checker.chooseDevice(event.currentTarget.value as DeviceModel)}
        />
        <CommandButton {...stepper} command={COMMANDS.previousFinding} icon="up" />
        <CommandButton {...stepper} command={COMMANDS.nextFinding} icon="down" />
      </div>
      {findings.length > 0 && (
        <Hint>
          {current
            ? `Finding ${formatCount(findings.indexOf(current) + 1)} of ${
              formatCount(findings.length)
            }`
            : `${counted(findings.length, "finding")}. Choose one to mend it.`}
        </Hint>
      )}
      {!findings.length && (
        <Placeholder>
          {checker.isChecking.value ? "Checking…" : "The checks find nothing in the stroke axis."}
        </Placeholder>
      )}
      <ul
        aria-label="Findings"
        class="relative -mx-1 min-h-0 overflow-y-auto empty:hidden narrow:max-h-80"
      >
        {findings.map((finding) => (
          <li
            key={`${finding.kind} ${finding.startMs}`}
            class={finding === current ? "rounded-lg bg-well" : ""}
          >
            <button
              type="button"
              aria-current={finding === current}
              class="w-full rounded-lg px-2 py-1.5 text-left text-sm [outline-offset:-2px] hover:bg-well"
              onClick={() => visitFinding(editor, finding)}
            >
              <span class="flex justify-between gap-2">
                <span class="font-medium">{checkOf(finding).label}</span>
                <span class="text-muted">
                  {formatDuration(finding.startMs)}–{formatDuration(finding.endMs)}
                </span>
              </span>
              <span class="block text-muted">{finding.message}</span>
            </button>
            {finding === current && <MendOffer editor={editor} />}
          </li>
        ))}
      </ul>
    </>
  );
}

function MendOffer({ editor }: EditorProps): JSX.Element {
  const { current, settings } = editor.checker;
  const row = useRef<HTMLDivElement>(null);
  const step =
    useComputed(() =>
      current.value && findMend(editor.settled.value.actions, current.value, settings.value)?.step
    ).value;
  useEffect(() => showInList(row.current!.parentElement!), []);
  return (
    <div ref={row} class="flex items-center justify-between gap-2 px-2 pb-2 text-sm">
      <Hint>
        {step
          ? `With the step “${labelOf(step)}”`
          : "No step mends this. Its actions are selected."}
      </Hint>
      {step && (
        <Button
          look="primary"
          class="lg:!h-8"
          title={step}
          onClick={() => editor.attempt(() => mend(editor, current.value!))}
        >
          Mend
        </Button>
      )}
    </div>
  );
}

/** What the forms call a step that is written as in a recipe. */
function labelOf(text: string): string {
  const { name } = parseDraft(text);
  return STEPS.find((step) => step.name === name)!.label;
}
