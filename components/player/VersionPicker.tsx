import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type ScriptSelection, VERSIONS } from "@/lib/browser/player/script_selection.ts";
import type { Preset } from "@/lib/script/steps/presets.ts";
import { Button, LinkButton } from "../Button.tsx";

interface VersionPickerProps {
  scripts: ScriptSelection;
  /** With it the versions are links, which also work without JavaScript. */
  linkTo?(version: Preset): string;
}

/** Half speed and the other presets. They can be switched while the script plays. */
export function VersionPicker({ scripts, linkTo }: VersionPickerProps): JSX.Element {
  // A recipe that the page was opened with stays on offer.
  const [versions] = useState([...new Set([...VERSIONS, scripts.version.value])]);
  return (
    <div role="group" aria-label="Version" class="flex flex-wrap gap-y-1">
      {versions.map((version) => {
        const isOn = version === scripts.version.value;
        const props = {
          look: isOn ? "selected" : "quiet",
          class: "flex-auto !px-1.5",
          title: version.steps.join(", then "),
          children: version.label,
          onClick(event: Event): void {
            event.preventDefault();
            scripts.chooseVersion(version);
          },
        } as const;
        return linkTo
          ? (
            <LinkButton
              key={version.label}
              {...props}
              rel="nofollow"
              href={linkTo(version)}
              aria-current={isOn}
            />
          )
          : <Button key={version.label} {...props} aria-pressed={isOn} />;
      })}
    </div>
  );
}
