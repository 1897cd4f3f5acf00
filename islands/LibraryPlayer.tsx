import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Button, LinkButton, ToggleButton } from "@/components/Button.tsx";
import { DismissibleNotice } from "@/components/DismissibleNotice.tsx";
import { PlayIn } from "@/components/follow/PlayIn.tsx";
import { ProjectionField } from "@/components/follow/ProjectionField.tsx";
import { ActionForm } from "@/components/library/ActionForm.tsx";
import { Offers } from "@/components/library/Offers.tsx";
import { UpNext } from "@/components/library/UpNext.tsx";
import { NeedsJavaScript } from "@/components/Notice.tsx";
import { EditorLink } from "@/components/player/EditorLink.tsx";
import { Player } from "@/components/player/Player.tsx";
import { Placeholder } from "@/components/Text.tsx";
import { dropStrayHandover, handOver, takeOver } from "@/lib/browser/library/handover.ts";
import { playThrough } from "@/lib/browser/library/play_through.ts";
import { forgetPlays, saveHistory, serverMemory } from "@/lib/browser/library/server_history.ts";
import { servedChoice } from "@/lib/browser/player/fetch_script.ts";
import { forgetHistory } from "@/lib/browser/player/forget_history.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";
import { goTo } from "@/lib/browser/shell/go_to.ts";
import type { PlayerData } from "@/lib/server/library/pages/player_data.ts";

/** The page of one of the library's videos. */
export function LibraryPlayer(props: PlayerData): JSX.Element {
  const { id, around, search, history } = props;
  const session = useSession({ ...props, markers: { chapters: [], bookmarks: [] } });
  const { scripts } = session;
  const isFavourite = useSignal(!!history.favourite);
  const saveError = useSignal("");
  const skipped = useSignal("");
  const choices = useMemo(() => {
    const all = props.scripts.map(servedChoice);
    const chosen = all.find(({ id }) => id === (history.variant ?? id));
    if (chosen) scripts.show(chosen, scripts.version.value);
    return all;
  }, []);

  useEffect(() => {
    scripts.takeUpLastVersion();
    const before = takeOver(id);
    if (before) {
      scripts.version.value = before.version;
      session.media.setRate(before.rate);
      skipped.value = before.run?.skipped.join(", ") ?? "";
    }
    playThrough(session, props, before?.run);
    const subtitles = props.subtitles.map(({ name, url }) => ({
      name,
      load: () => fetchFile(url),
    }));
    const known = { ...history, script: history.variant };
    session.open({
      video: { ...props.video, subtitles },
      scripts: choices,
      playsOn: before?.plays,
      memory: serverMemory(id, known, (error) => saveError.value = error),
    });
    scripts.suggestions.value = props.fromCatalog
      .map((script) => ({ script: servedChoice(script), reason: "It has this video's name" }));
    if (before?.plays) session.media.play();
    return dropStrayHandover;
  }, []);

  function opener(direction: 1 | -1): (() => void) | undefined {
    const other = around[around.findIndex((video) => video.id === id) + direction];
    return other && (() => {
      handOver(session, other.id);
      goTo(`/library/${other.id}${search}`);
    });
  }
  function toggleFavourite(): void {
    const favourite = isFavourite.value = !isFavourite.value;
    saveHistory(id, { favourite }).catch(({ message }) => {
      isFavourite.value = !favourite;
      saveError.value = message;
    });
  }

  const cannotPlay = session.mediaFailed.value || !!session.video.codecProblem.value;
  const back = `/library/${id}${search}`;
  const { shareKey, editorQuery = {} } =
    [...props.scripts, ...props.fromCatalog].find(({ id }) => id === scripts.chosen.value?.id) ??
      {};
  const list = <UpNext {...props} onOpen={(otherId) => handOver(session, otherId)} />;
  return (
    <Player
      session={session}
      title={props.title}
      subtitle={props.folder.slice(0, -1)}
      heatmapUrl={props.heatmapUrl}
      withoutVideo={<Placeholder>Opening…</Placeholder>}
      neighbours={{ previous: opener(-1), next: opener(1) }}
      tabs={[{ name: "Up next", content: list }]}
      actions={
        <>
          <ToggleButton
            icon="star"
            label="Favourite"
            class="no-js:hidden"
            pressed={isFavourite.value}
            onClick={toggleFavourite}
          />
          {shareKey && (
            <ActionForm action={`/library/${id}/share`} fields={{ script: shareKey }}>
              <Button type="submit" title="Copy this script to the catalog, with a link to share">
                Share
              </Button>
            </ActionForm>
          )}
        </>
      }
      pairing={
        <LinkButton href={`/library/${id}/pair?${new URLSearchParams({ back })}`}>
          Find a script in the library
        </LinkButton>
      }
      settings={<ProjectionField libraryId={id} {...props.elsewhere} />}
      notices={
        <>
          <NeedsJavaScript>Playing needs JavaScript.</NeedsJavaScript>
          <DismissibleNotice
            tone="info"
            text={cannotPlay && props.elsewhere.players.length > 0 &&
              `“Play in ${
                props.elsewhere.players[0].label
              }” plays it there, and the devices can follow.`}
          />
          <DismissibleNotice
            tone="info"
            text={skipped.value && `Skipped ${skipped.value}, which cannot be played here.`}
          />
          <DismissibleNotice tone="warning" text={saveError.value} />
        </>
      }
      onForgetHistory={() => forgetHistory(session).then(forgetPlays)}
    >
      <PlayIn libraryId={id} players={props.elsewhere.players} isNeeded={cannotPlay} />
      <EditorLink path={`/library/${id}/editor`} query={editorQuery} media={session.media} />
      <Offers offers={props.offers} back={back} />
    </Player>
  );
}

async function fetchFile(url: string): Promise<Blob> {
  const response = await fetch(url);
  if (response.ok) return await response.blob();
  throw new Error(
    `The subtitles did not load: the server answered with status ${response.status}.`,
  );
}
