import type { JSX } from "preact";
import { parseNumber } from "@/lib/script/options/parse_number.ts";
import { OUTPUTS, suffixesIn } from "@/lib/script/restim/outputs.ts";
import { RESTIM_OPTIONS, SETTING_GROUPS, THRESHOLD_PRESETS } from "@/lib/script/restim/settings.ts";
import { ToggleButton } from "../Button.tsx";
import { Checkbox } from "../Field.tsx";
import { OptionFields } from "../OptionFields.tsx";
import { Folded } from "../Text.tsx";

type Texts = Record<string, string>;

interface RestimFieldsProps {
  texts: Texts;
  onChange(name: string, text: string): void;
}

/** The common settings, and the rest folded by topic. */
export function RestimFields({ texts, onChange }: RestimFieldsProps): JSX.Element {
  const [[, common], ...folded] = Object.entries(SETTING_GROUPS);
  const threshold = parseNumber(
    texts.speedThreshold || String(RESTIM_OPTIONS.speedThreshold.default),
  );
  const outputs = suffixesIn(texts.outputs ?? RESTIM_OPTIONS.outputs.default);
  const toggle = (suffix: string, on: boolean): void =>
    onChange(
      "outputs",
      OUTPUTS.filter((other) => other === suffix ? on : outputs.includes(other)).join(),
    );
  return (
    <>
      {/* Enter in a field presses a form's first button, which must not be a preset. */}
      <button type="submit" hidden />
      <div role="group" aria-label="Width of the motion" class="flex flex-wrap gap-1.5">
        {THRESHOLD_PRESETS.map(([value, label]) => (
          <ToggleButton
            key={value}
            class="!px-2.5"
            pressed={value === threshold}
            {...{ type: "submit", name: "preset", value, formMethod: "get" }}
            onClick={(event) => {
              event.preventDefault();
              onChange("speedThreshold", String(value));
            }}
          >
            {`${label} ${value}`}
          </ToggleButton>
        ))}
      </div>
      <OptionFields options={common} texts={texts} onChange={onChange} />
      <Folded summary={`Files to make (${outputs.length})`}>
        <input type="hidden" name="outputs" value="" />
        <div class="grid grid-cols-2 gap-2 sm:grid-cols-3">
          {OUTPUTS.map((suffix) => (
            <Checkbox
              key={suffix}
              label={suffix}
              name="outputs"
              value={suffix}
              checked={outputs.includes(suffix)}
              onChange={(event) => toggle(suffix, event.currentTarget.checked)}
            />
          ))}
        </div>
      </Folded>
      {folded.map(([title, options]) => (
        <Folded
          key={title}
          summary={title}
          open={Object.keys(options).some((name) => name in texts)}
        >
          <OptionFields options={options} texts={texts} onChange={onChange} />
        </Folded>
      ))}
    </>
  );
}
