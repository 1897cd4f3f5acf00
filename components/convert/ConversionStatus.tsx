import type { JSX } from "preact";
import type { Conversion } from "@/lib/browser/converter/conversion.ts";
import { Button } from "../Button.tsx";
import { Progress } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { Outcomes } from "../Outcomes.tsx";
import { Placeholder } from "../Text.tsx";

/** The progress of the work with its Cancel button, and then how each script went. */
export function ConversionStatus({ conversion }: { conversion: Conversion }): JSX.Element {
  const progress = conversion.progress.value;
  const error = conversion.error.value;
  const outcomes = conversion.outcomes.value;
  return (
    <>
      {progress && (
        <div class="grid grid-cols-[1fr_auto] items-end gap-3">
          <Progress label={progress.name || "Reading…"} share={progress.share} />
          <Button onClick={() => conversion.cancel()}>Cancel</Button>
        </div>
      )}
      <div hidden={!error && !outcomes.length} tabIndex={0} class="max-h-[22dvh] overflow-y-auto">
        <Notice tone="error">{error}</Notice>
        <Outcomes outcomes={outcomes} verb="Converted" isPinned />
      </div>
    </>
  );
}

/** Stands where the preview would, and says why there is none. */
export function NoPreview({ conversion }: { conversion: Conversion }): JSX.Element {
  if (conversion.previewError.value) {
    return <Notice tone="error">{conversion.previewError.value}</Notice>;
  }
  return (
    <Placeholder>
      {conversion.hasFiles
        ? "Reading…"
        : "Choose a script to see the result here. It stays in this browser."}
    </Placeholder>
  );
}
