import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { LinkButton } from "@/components/Button.tsx";
import { Card } from "@/components/Card.tsx";
import { Columns } from "@/components/Columns.tsx";
import { CopyButton } from "@/components/CopyButton.tsx";
import { Downloads } from "@/components/Downloads.tsx";
import { HeatLegend } from "@/components/HeatLegend.tsx";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { EditorLink } from "@/components/player/EditorLink.tsx";
import { Player } from "@/components/player/Player.tsx";
import { VideoChooser } from "@/components/player/VideoChooser.tsx";
import { StatList } from "@/components/StatList.tsx";
import { Tags } from "@/components/Tags.tsx";
import { Hint } from "@/components/Text.tsx";
import { fetchScript } from "@/lib/browser/player/fetch_script.ts";
import { forgetHistory } from "@/lib/browser/player/forget_history.ts";
import type { LocalFile } from "@/lib/browser/player/local_file.ts";
import { type ScriptChoice, versionOf } from "@/lib/browser/player/script_selection.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";
import { historyOf } from "@/lib/browser/player/video_history.ts";
import { localVideo } from "@/lib/browser/player/video_slot.ts";
import type { Markers } from "@/lib/script/model/chapters.ts";
import { getStats, type Stats } from "@/lib/script/model/stats.ts";
import { recipeQuery } from "@/lib/script/options/recipe_text.ts";
import type { Preset } from "@/lib/script/steps/presets.ts";

export interface ScriptPlayerProps {
  id: string;
  /** The revision that the page's address pins, if any. Every link from the page keeps it. */
  revision?: string;
  title: string;
  /** Such as its creator. */
  subtitle: string;
  tags: readonly string[];
  origin: string;
  fileNames: string[];
  /** The recipe in the page's address. `stats` and `markers` are those after it. */
  steps: string[];
  stats: Stats;
  markers: Markers;
  /** What the checks find after that recipe, in a few words. */
  findings?: string;
  startMs: number;
  mayEdit: boolean;
  maySave: boolean;
}

/** The body of a script's page. Its version can be switched while it plays. */
export function ScriptPlayer(props: ScriptPlayerProps): JSX.Element {
  const { id, revision, origin, fileNames } = props;
  const session = useSession({ ...props.stats, markers: props.markers });
  const { scripts, media } = session;
  const choice = useMemo(() => {
    const catalogScript = choiceOf(id, fileNames[0], revision);
    scripts.show(catalogScript, versionOf(props.steps));
    return catalogScript;
  }, []);
  const stats = useComputed(() =>
    session.script.value ? getStats(session.script.value) : props.stats
  );

  function linkTo({ steps }: Preset, timeMs = 0): string {
    const t = timeMs ? String(Math.round(timeMs / 100) / 10) : "";
    return `/scripts/${id}${recipeQuery(steps, { revision, t })}`;
  }
  useEffect(() => session.open({ scripts: [choice], startMs: props.startMs }), []);
  const version = scripts.version.value;
  useEffect(() => {
    const stepsInAddress = new URLSearchParams(location.search).getAll("step").filter(Boolean);
    if (stepsInAddress.join("&") === version.steps.join("&")) return;
    history.replaceState(history.state, "", linkTo(version));
  }, [version]);

  function openVideo(file: File, subtitles: readonly LocalFile[]): void {
    const memory = historyOf(file);
    // The script is this page's, and a version or a time that was asked for beats a remembered one.
    const overrides = scripts.version.value.steps.length ? { preset: undefined } : {};
    const recall = () => ({ ...memory.recall(), script: undefined, ...overrides });
    const startMs = session.video.current.value ? 0 : media.timeMs();
    session.open({
      video: localVideo(file, subtitles),
      scripts: [choice],
      memory: { ...memory, recall },
      startMs: startMs || undefined,
    });
  }

  const chooser = { fileName: fileNames[0], onVideo: openVideo };
  return (
    <>
      <Player
        {...{ session, linkTo }}
        title={props.title}
        subtitle={props.subtitle}
        heatmapUrl={`/scripts/${id}/heatmap.svg${recipeQuery(version.steps, { revision })}`}
        withoutVideo={<VideoChooser {...chooser} />}
        actions={
          <>
            <LinkButton href="#download" icon="download" label="Go to the downloads" />
            <CopyButton compact text={() => origin + linkTo(version)}>Copy link</CopyButton>
            {props.mayEdit && <LinkButton href={`/scripts/${id}/edit`}>Edit</LinkButton>}
          </>
        }
        notices={
          <NeedsJavaScript>
            Playing needs JavaScript. Everything else on this page works without it.
          </NeedsJavaScript>
        }
        onForgetHistory={() => forgetHistory(session)}
      />
      <Columns
        left={
          <Card title="This script" aside={<HeatLegend />}>
            <StatList stats={stats.value} />
            {props.findings && version.steps.join() === props.steps.join() && (
              <Hint>Checked for The Handy: {props.findings}.</Hint>
            )}
            <Tags tags={props.tags} />
            <div class="flex flex-wrap items-center gap-2 no-js:hidden">
              <CopyButton text={() => origin + linkTo(version, media.timeMs())}>
                Copy at this time
              </CopyButton>
              <EditorLink media={media} query={{ script: id, revision }} />
              {session.video.current.value && <VideoChooser {...chooser} compact />}
            </div>
          </Card>
        }
        right={
          <Downloads
            {...{ id, revision, fileNames }}
            steps={version.steps}
            maySave={props.maySave}
          />
        }
      />
    </>
  );
}

function choiceOf(id: string, name: string, revision?: string): ScriptChoice {
  return {
    id,
    name,
    async load(steps, signal) {
      const address = `/scripts/${id}/download${recipeQuery(steps, { revision })}`;
      const script = await fetchScript(address, signal);
      return { script, warnings: [] };
    },
  };
}
