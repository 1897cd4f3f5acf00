import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Button } from "@/components/Button.tsx";
import { DismissibleNotice } from "@/components/DismissibleNotice.tsx";
import { DropZone } from "@/components/DropZone.tsx";
import { PairByHand } from "@/components/player/PairByHand.tsx";
import { Player } from "@/components/player/Player.tsx";
import { PlaylistPanel } from "@/components/player/PlaylistPanel.tsx";
import { Hint, Placeholder } from "@/components/Text.tsx";
import {
  canRememberFolder,
  keepFolder,
  pickFolder,
  recallFolder,
} from "@/lib/browser/player/folder.ts";
import { forgetHistory } from "@/lib/browser/player/forget_history.ts";
import { type Folder, localFileAt } from "@/lib/browser/player/local_file.ts";
import { Playlist } from "@/lib/browser/player/playlist.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";
import type { ChosenFile } from "@/lib/browser/dom/chosen_files.ts";

/** The player for files on this computer. */
export function LocalPlayer(): JSX.Element {
  const session = useSession();
  const playlist = useMemo(() => new Playlist(session), []);
  const lastFolder = useSignal<Folder | undefined>(undefined);
  const isListing = useSignal(false);
  useEffect(() => {
    session.scripts.takeUpLastVersion();
    recallFolder().then((folder) => lastFolder.value = folder);
    return () => playlist.close();
  }, []);

  async function openFolder(picked: Promise<Folder | undefined> | Folder): Promise<void> {
    try {
      const folder = await picked;
      isListing.value = true;
      if (folder) await playlist.add(await folder.list());
    } catch (error) {
      playlist.error.value = (error as Error).message;
    }
    isListing.value = false;
  }
  const chooser = {
    multiple: true,
    folders: true,
    onChosen(chosen: ChosenFile[]): void {
      const files = chosen.map(localFileAt);
      keepFolder(files);
      playlist.add(files);
    },
    onFolderClick(event: MouseEvent): void {
      if (!canRememberFolder()) return;
      event.preventDefault();
      openFolder(pickFolder());
    },
  };
  const opener = (direction: 1 | -1): (() => void) | undefined => {
    const item = playlist.neighbour(direction);
    return item && (() => playlist.open(item));
  };

  const current = playlist.current.value;
  const hasItems = playlist.files.items.value.length > 0;
  const folder = lastFolder.value;
  const start = (
    <DropZone
      {...chooser}
      label="Choose videos and scripts"
      hint={isListing.value ? "Reading the folder…" : "They stay on this device."}
    >
      <div class="relative h-10 max-w-full">
        {folder && (
          <Button look="primary" class="max-w-full" onClick={() => openFolder(folder)}>
            <span class="truncate">Open {folder.name} again</span>
          </Button>
        )}
      </div>
    </DropZone>
  );
  const list = (
    <>
      <DismissibleNotice
        tone="info"
        text={playlist.files.notes.value.slice(-4).join("\n")}
        onDismiss={() => playlist.files.notes.value = playlist.files.notes.value.slice(0, -4)}
      />
      <PlaylistPanel playlist={playlist} />
      <DropZone {...chooser} compact label="Choose more files" hint="" />
    </>
  );
  return (
    <Player
      session={session}
      title={current?.title ?? "Play"}
      subtitle={current?.folder}
      withoutVideo={hasItems
        ? (
          <Placeholder>
            {current?.media ? "Opening…" : "This script has no video, and plays on its own clock."}
          </Placeholder>
        )
        : start}
      neighbours={{ previous: opener(-1), next: opener(1) }}
      tabs={[{
        name: "Playlist",
        content: hasItems
          ? list
          : <Hint>Videos and their scripts are paired by name, and listed here.</Hint>,
      }]}
      pairing={current?.media && (
        <PairByHand all={playlist.files.pickable.value} scripts={session.scripts} />
      )}
      notices={<DismissibleNotice tone="error" text={playlist.error.value} />}
      onForgetHistory={() => {
        lastFolder.value = undefined;
        return forgetHistory(session);
      }}
    />
  );
}
