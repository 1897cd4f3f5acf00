import type { JSX } from "preact";
import type { Workbench } from "@/lib/workbench/workbench.ts";
import { Button } from "../Button.tsx";
import { Progress } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { Outcomes } from "../Outcomes.tsx";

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
