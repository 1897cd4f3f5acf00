import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { FoundVideo } from "@/lib/browser/player/find_video.ts";
import { recallFolder } from "@/lib/browser/player/folder.ts";
import { type Folder, type LocalFile, localFile } from "@/lib/browser/player/local_file.ts";
import { isMediaFile, MEDIA_TYPES } from "@/lib/script/files/media_names.ts";
import { Button } from "../Button.tsx";
import { DropZone } from "../DropZone.tsx";
import { Suggestion } from "./Suggestion.tsx";

interface VideoChooserProps {
  /** The script's file name, by which its video is looked for in the remembered folder. */
  fileName: string;
  /** One line high, and it looks for nothing: there is a video already. */
  compact?: boolean;
  onVideo(video: File, subtitles: readonly LocalFile[]): void;
}

/** Gets the local video for a script of the catalog. */
export function VideoChooser({ fileName, compact, onVideo }: VideoChooserProps): JSX.Element {
  const note = useSignal("");
  /** A remembered folder that the browser lets us read only after a click. */
  const lockedFolder = useSignal<Folder | undefined>(undefined);
  const suggestions = useSignal<FoundVideo[]>([]);
  const isGone = useRef(false);
  const showError = ({ message }: Error): void => void (note.value = message);

  async function use({ video, subtitles }: FoundVideo): Promise<void> {
    const file = await video.open();
    if (!isGone.current) onVideo(file, subtitles);
  }
  async function search(folder: Folder): Promise<void> {
    const [files, { findVideo }] = await Promise.all([
      folder.list(),
      import("@/lib/browser/player/find_video.ts"),
    ]);
    lockedFolder.value = undefined;
    const found = findVideo(files, fileName);
    if (!found.length) note.value = `${folder.name} has no video with this script's name.`;
    else if (found[0].reason) suggestions.value = found;
    else await use(found[0]);
  }
  async function searchUnasked(): Promise<void> {
    const folder = await recallFolder();
    if (await folder?.isReadable()) await search(folder!);
    else lockedFolder.value = folder;
  }
  useEffect(() => {
    if (!compact) searchUnasked().catch(showError);
    return () => isGone.current = true;
  }, []);

  function take(files: File[]): void {
    const video = files.find(isMediaFile);
    note.value = video ? "" : "That is not a video or audio file.";
    if (video) {
      onVideo(
        video,
        files.filter(({ name }) => /\.(srt|vtt)$/i.test(name)).map(localFile),
      );
    }
  }

  const folder = lockedFolder.value;
  const hasOffers = folder || suggestions.value.length > 0;
  return (
    <DropZone
      multiple
      compact={compact}
      label={compact ? "Change the video" : "Choose a video"}
      hint={compact ? "" : "or drop one here. It stays on this device."}
      accept={`${MEDIA_TYPES},.srt,.vtt`}
      onFiles={take}
    >
      <div
        class={`flex max-h-[45%] w-full flex-col items-center gap-2 overflow-y-auto ${
          compact ? "" : "absolute bottom-0 p-2"
        } ${hasOffers ? "" : "pointer-events-none"}`}
      >
        {note.value && <p role="status" class="text-sm">{note.value}</p>}
        {folder && (
          <Button
            look="primary"
            class="max-w-full"
            onClick={() => search(folder).catch(showError)}
          >
            <span class="truncate">Find it in {folder.name}</span>
          </Button>
        )}
        {suggestions.value.map((found) => (
          <div key={found.video.name} class="w-full max-w-md">
            <Suggestion
              name={found.video.name}
              reason={found.reason}
              onUse={() => use(found).catch(showError)}
            />
          </div>
        ))}
      </div>
    </DropZone>
  );
}
