import type { JSX } from "preact";
import type { Workbench } from "@/lib/browser/converter/workbench.ts";
import { Button } from "../Button.tsx";
import { Progress } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { Outcomes } from "../Outcomes.tsx";
import { Placeholder } from "../Text.tsx";

/** The progress of the work with its Cancel button, and then how each script went. */
export function BenchStatus({ bench }: { bench: Workbench }): JSX.Element {
  const progress = bench.progress.value;
  return (
    <>
      {progress && (
        <div class="grid grid-cols-[1fr_auto] items-end gap-3">
          <Progress label={progress.name || "Reading…"} share={progress.share} />
          <Button onClick={() => bench.cancel()}>Cancel</Button>
        </div>
      )}
      <Notice tone="error">{bench.error.value}</Notice>
      <Outcomes outcomes={bench.outcomes.value} verb="Converted" />
    </>
  );
}

/** Stands where the preview would, and says why there is none. */
export function NoPreview({ bench }: { bench: Workbench }): JSX.Element {
  if (bench.previewError.value) return <Notice tone="error">{bench.previewError.value}</Notice>;
  return (
    <Placeholder>
      {bench.hasFiles
        ? "Reading…"
        : "Choose a script to see the result here. It stays in this browser."}
    </Placeholder>
  );
}
