import type { JSX } from "preact";
import { counted } from "@/lib/script/model/wording.ts";
import type { AwayFolder } from "@/lib/server/library/pages/away_folders.ts";
import { Button } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import { ActionForm } from "./ActionForm.tsx";

interface OfflineFoldersProps {
  folders: readonly AwayFolder[];
  offersToForget?: boolean;
}

export function OfflineFolders({ folders, offersToForget }: OfflineFoldersProps): JSX.Element {
  return (
    <>
      {folders.map(({ key, name, reason, videos }) => (
        <Notice key={key} tone="warning">
          <div class="flex flex-wrap items-center justify-between gap-2">
            <p class="min-w-0">
              <strong>{name}</strong> is offline. {reason}{" "}
              {videos.length > 0 && `The history of ${counted(videos.length, "video")} is kept.`}
            </p>
            {offersToForget && videos.length > 0 && (
              <ActionForm action="/library/forget" fields={{ folder: key }}>
                <Button type="submit">Forget {counted(videos.length, "video")}</Button>
              </ActionForm>
            )}
          </div>
        </Notice>
      ))}
    </>
  );
}
