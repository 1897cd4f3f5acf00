import { deoVr, hereSphere } from "./kinds/headset.ts";
import { mpc } from "./kinds/mpc.ts";
import { mpv } from "./kinds/mpv.ts";
import { vlc } from "./kinds/vlc.ts";
import type { PlayerKind } from "./player.ts";

/** Every make of player, by its scheme in `PLAYERS`. */
export const PLAYER_KINDS: ReadonlyMap<string, PlayerKind> = new Map([
  ["mpv", mpv],
  ["vlc", vlc],
  ["mpc", mpc],
  ["deovr", deoVr],
  ["heresphere", hereSphere],
]);
