import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Columns } from "@/components/Columns.tsx";
import { DropZone } from "@/components/DropZone.tsx";
import { Notice } from "@/components/Notice.tsx";
import { Adjustments } from "@/components/player/Adjustments.tsx";
import { ConnectPanel } from "@/components/device/ConnectPanel.tsx";
import { DeviceAlerts } from "@/components/device/DeviceStatus.tsx";
import { MarkerList } from "@/components/player/MarkerList.tsx";
import { Player } from "@/components/player/Player.tsx";
import { PlaylistCard } from "@/components/player/PlaylistCard.tsx";
import { ScriptPicker } from "@/components/player/ScriptPicker.tsx";
import { StopButton } from "@/components/player/StopButton.tsx";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import { Playlist } from "@/lib/browser/player/playlist.ts";
import { useSession } from "@/lib/browser/player/use_session.ts";

export function LocalPlayer({ handy }: { handy: HandyEndpoints }): JSX.Element {
  const session = useSession();
  const playlist = useMemo(() => new Playlist(session), []);
  const hasItems = playlist.items.value.length > 0;
  return (
    <>
      <div class="no-js:hidden">
        <DropZone
          multiple
          folders
          compact={hasItems}
          label={hasItems ? "Choose more files" : "Choose videos and scripts"}
          hint={hasItems ? "or drop them here." : "or drop them here. They are paired by name."}
          onFiles={(files) => playlist.add(files)}
        />
      </div>
      <Notice tone="error">{playlist.error.value}</Notice>
      <Notice tone="info" items={playlist.notes.value} />
      <div hidden={!hasItems}>
        <Player session={session}>
          <ScriptPicker playlist={playlist} />
          <Notice tone="warning" items={playlist.warnings.value} />
        </Player>
      </div>
      {!hasItems && <DeviceAlerts session={session} />}
      {!hasItems && session.devices.all.value.length > 0 && <StopButton session={session} />}
      <Columns
        left={
          <>
            {hasItems && <PlaylistCard playlist={playlist} />}
            <ConnectPanel session={session} handy={handy} />
          </>
        }
        right={
          <>
            <Adjustments session={session} />
            <MarkerList session={session} />
          </>
        }
      />
    </>
  );
}
