import { forgetFolder } from "./folder.ts";
import { forgetLastVersion } from "./script_selection.ts";
import type { Session } from "./session.ts";
import { forgetVideos } from "./video_history.ts";

/** Forgets all that this browser knows of the user's videos, the open one and the folder included. */
export async function forgetHistory(session: Session): Promise<void> {
  session.stopKeepingPosition();
  forgetVideos();
  forgetLastVersion();
  await forgetFolder();
}
