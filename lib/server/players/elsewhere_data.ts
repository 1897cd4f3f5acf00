import { projectionLabel } from "../../script/files/projection.ts";
import { statedProjection } from "../headsets/video_details.ts";
import type { Video } from "../library/model.ts";
import { libraryOf } from "../library/requested_video.ts";
import type { State } from "../state.ts";

/** What a video's page needs to offer it to players and headsets. */
export interface ElsewhereData {
  /** Those that are connected. */
  players: { name: string; label: string }[];
  /** The id of the user's choice of projection; empty for the one that the video states. */
  projection: string;
  statedLabel: string;
}

export function elsewhereData(state: State, video: Video): ElsewhereData {
  const connected = state.players.statuses().filter(({ connected }) => connected);
  return {
    players: connected.map(({ name, label }) => ({ name, label })),
    projection: libraryOf(state).historyOf(video).projection ?? "",
    statedLabel: projectionLabel(statedProjection(video)),
  };
}
