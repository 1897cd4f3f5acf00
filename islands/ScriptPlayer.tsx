import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { LinkButton } from "@/components/Button.tsx";
import { Columns } from "@/components/Columns.tsx";
import { CopyButton } from "@/components/CopyButton.tsx";
import { Downloads } from "@/components/Downloads.tsx";
import { DropZone } from "@/components/DropZone.tsx";
import { HeatLegend } from "@/components/HeatLegend.tsx";
import { NeedsJavaScript, Notice } from "@/components/Notice.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { ConnectPanel } from "@/components/device/ConnectPanel.tsx";
import { MarkerList } from "@/components/player/MarkerList.tsx";
import { Player } from "@/components/player/Player.tsx";
import { StatList } from "@/components/StatList.tsx";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import type { Markers } from "@/lib/script/model/chapters.ts";
import { getStats, type Stats } from "@/lib/script/model/stats.ts";
import { fetchScript } from "@/lib/browser/player/fetch_script.ts";
import { isMediaFile, MEDIA_TYPES } from "@/lib/script/files/media_names.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";
import { PRESETS } from "@/lib/script/steps/presets.ts";
import { recipeQuery } from "@/lib/script/options/recipe_text.ts";

export interface ScriptPlayerProps {
  id: string;
  origin: string;
  fileNames: string[];
  /** The recipe in the page's address. `stats` and `markers` are those after it. */
  steps: string[];
  stats: Stats;
  markers: Markers;
  startMs: number;
  handy: HandyEndpoints;
  maySave: boolean;
}

/** The body of a script's page. Its version can be switched while it plays. */
export function ScriptPlayer(props: ScriptPlayerProps): JSX.Element {
  const { id, origin, handy } = props;
  const session = useSession(({ markers, durationMs, axes }) => {
    axes.value = props.stats.axes;
    markers.value = props.markers;
    durationMs.value = props.stats.durationMs;
  });
  const wanted = useSignal<readonly string[]>(props.steps);
  const shown = useSignal({ steps: wanted.value, stats: props.stats });
  const error = useSignal("");
  const pathTo = (steps: readonly string[], timeMs = 0): string =>
    `/scripts/${id}${
      recipeQuery(steps, { t: timeMs ? String(Math.round(timeMs / 100) / 10) : "" })
    }`;

  useEffect(() => session.media.seek(props.startMs), []);
  useEffect(() => {
    const steps = wanted.value;
    const request = new AbortController();
    fetchScript(id, steps, request.signal).then((script) => {
      session.setScript(script);
      shown.value = { steps, stats: getStats(script) };
      error.value = "";
      if (steps !== props.steps) history.replaceState(null, "", pathTo(steps));
    }, ({ message }) => {
      if (!request.signal.aborted) error.value = `The script did not load. ${message} Try again.`;
    });
    return () => request.abort();
  }, [wanted.value]);

  function openVideo(files: File[]): void {
    const file = files.find(isMediaFile);
    error.value = file ? "" : "That is not a video or audio file.";
    if (file) session.openFile(file, session.file.value ? 0 : session.media.timeMs());
  }

  const { steps, stats } = shown.value;
  const versions = [{ label: "Original", steps: [] }, ...PRESETS];
  const isOnShow = (other: readonly string[]): boolean => other.join("&") === steps.join("&");
  if (!versions.some((version) => version.steps.join("&") === props.steps.join("&"))) {
    versions.push({ label: "Custom", steps: props.steps });
  }
  return (
    <>
      <div class="flex flex-wrap items-center justify-between gap-3">
        <nav aria-label="Version" class="flex flex-wrap gap-1">
          {versions.map((version) => (
            <LinkButton
              key={version.label}
              look={isOnShow(version.steps) ? "selected" : "quiet"}
              aria-current={isOnShow(version.steps)}
              title={version.steps.join(", then ")}
              rel="nofollow"
              href={pathTo(version.steps)}
              onClick={(event) => {
                event.preventDefault();
                wanted.value = [...version.steps];
              }}
            >
              {version.label}
            </LinkButton>
          ))}
        </nav>
        <div class="flex flex-wrap gap-2">
          <CopyButton text={() => origin + pathTo(steps)}>Copy link</CopyButton>
          <CopyButton text={() => origin + pathTo(steps, session.media.timeMs())}>
            Copy at this time
          </CopyButton>
        </div>
      </div>
      <Player session={session} heatmapUrl={`/scripts/${id}/heatmap.svg${recipeQuery(steps)}`}>
        <Notice tone="error">{error.value}</Notice>
        <div class="no-js:hidden">
          <DropZone
            compact
            label={session.file.value ? "Change the video" : "Choose a video"}
            hint="or drop one here. It stays on this device."
            accept={MEDIA_TYPES}
            onFiles={openVideo}
          />
        </div>
        <NeedsJavaScript>
          Playing needs JavaScript. Everything else on this page works without it.
        </NeedsJavaScript>
      </Player>
      <div class="flex flex-wrap items-end justify-between gap-4">
        <StatList stats={stats} />
        <HeatLegend />
      </div>
      <Columns
        leftNeedsJavaScript
        left={
          <>
            <ConnectPanel session={session} handy={handy} />
            <Adjustments session={session} />
          </>
        }
        right={
          <>
            <Downloads id={id} steps={steps} fileNames={props.fileNames} maySave={props.maySave} />
            <MarkerList session={session} linkTo={(timeMs) => pathTo(steps, timeMs)} />
          </>
        }
      />
    </>
  );
}
