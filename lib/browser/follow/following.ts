import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { PlayerCommand, PlayerStatus } from "../../playback/clock/player_status.ts";
import { RelayedClock } from "../../playback/clock/relayed_clock.ts";
import { clamp } from "../../script/model/clamp.ts";
import { frameLoop } from "../animation/frame_loop.ts";
import { reportInvalidField } from "../dom/invalid_field.ts";
import { recall, remember } from "../dom/storage.ts";
import { Playback } from "../shell/playback.ts";
import { PREFERENCES } from "../shell/preferences.ts";
import { resumeDevices } from "../shell/shell.ts";
import { timers } from "../shell/timers.ts";
import { sendCommand } from "./player_requests.ts";
import { ANY_PLAYER, playerToFollow } from "./player_to_follow.ts";
import { Relay } from "./relay.ts";
import { ScriptFinder } from "./script_finder.ts";

/** After this long without the server, or asleep, nobody expects the devices to start again. */
const LONGEST_ABSENCE_MS = 30_000;

/** Lends the devices an external player's clock, and its video's script. It can be made on the server. */
export class Following extends Playback<RelayedClock> {
  readonly finder: ScriptFinder = new ScriptFinder(this);
  /** As last heard. Their times are not kept up to date, so that time passing renders nothing. */
  readonly players: Signal<readonly PlayerStatus[]>;
  /** A player's name, or `ANY_PLAYER`. */
  readonly choice: Signal<string>;
  /** The one that is shown, and followed. */
  readonly player: ReadonlySignal<PlayerStatus | undefined>;
  readonly server = signal<"connecting" | "connected" | "unreachable" | "refused">("connecting");
  readonly isOn = signal(false);
  /** In whole ms. */
  readonly uncertaintyMs = signal(0);
  /** Why the last command failed, or why following ended by itself. */
  readonly notice = signal("");
  readonly #playerName: Signal<string | undefined>;
  #heardAt = Infinity;

  constructor(players: readonly PlayerStatus[], choice: string) {
    super(new RelayedClock(timers, () => this.send({ command: "pause" })));
    this.players = signal(players);
    this.choice = signal(choice);
    this.#playerName = signal(choice || playerToFollow(undefined, [], players));
    this.player = computed(() =>
      this.players.value.find(({ name }) => name === this.#playerName.value)
    );
    this.durationMs.value = this.player.value?.video?.durationMs ?? 0;
  }

  /** Starts to listen, in the browser. Gives a function that ends it and leaves the player alone. */
  start(): () => void {
    const relay = new Relay({
      fetch: (path, init) => fetch(path, init),
      timers,
      onStatus: (players, at, uncertaintyMs) => this.#take(players, at, uncertaintyMs),
      onLost: (reason) => this.#lose(reason),
    });
    const unsubscribe = this.media.subscribe(() => {
      this.isOn.value = this.media.isFollowing;
      frameLoop.wake();
    });
    this.#recallOffset();
    this.finder.selection.takeUpLastVersion();
    const takeBack = this.lend();
    return () => {
      relay.close();
      this.media.unfollow();
      this.finder.setVideo(undefined, undefined);
      takeBack();
      unsubscribe();
    };
  }

  /** Pressing Follow is the deliberate action that the devices wait for. */
  toggle(): void {
    this.notice.value = "";
    if (this.media.isFollowing) return this.media.unfollow();
    if (reportInvalidField()) return;
    this.#heardAt = timers.wallNow();
    this.media.follow();
    resumeDevices();
  }

  /** Looking at another player does not put the devices on it. */
  choose(choice: string): void {
    const name = choice || playerToFollow(this.#playerName.value, [], this.players.value);
    this.choice.value = choice;
    if (name === this.#playerName.value) return;
    this.media.unfollow();
    this.media.take(undefined);
    this.#show(name);
  }

  async send(command: PlayerCommand): Promise<void> {
    const { player } = this;
    if (!player.value?.connected) return;
    this.notice.value = "";
    await sendCommand(player.value.name, command).catch((error) => {
      this.notice.value = error.message;
    });
  }

  /** Sets the offset of the player that is shown, for the delay of its picture. */
  setOffset(offsetMs: number): void {
    this.offsetMs.value = offsetMs;
    remember(this.#offsetKey(), offsetMs ? String(offsetMs) : "");
  }

  #offsetKey(): string {
    return `follow.${this.#playerName.value}.offsetMs`;
  }

  #recallOffset(): void {
    const { min, max } = PREFERENCES.offsetMs;
    this.offsetMs.value = clamp(Number(recall(this.#offsetKey())) || 0, min, max);
  }

  #show(name: string | undefined): void {
    const isOther = name !== this.#playerName.value;
    this.#playerName.value = name;
    if (isOther) this.#recallOffset();
    this.finder.setVideo(name, this.player.value?.video?.key);
  }

  #take(players: readonly PlayerStatus[], at: number, relayUncertaintyMs: number): void {
    if (this.media.isFollowing && timers.wallNow() - this.#heardAt > LONGEST_ABSENCE_MS) {
      this.media.unfollow();
      this.notice.value = "Following ended while the server was away. Press Follow to go on.";
    }
    this.#heardAt = timers.wallNow();
    const before = this.players.value;
    const name = this.choice.value === ANY_PLAYER
      ? playerToFollow(this.#playerName.value, before, players)
      : this.choice.value;
    const player = players.find((one) => one.name === name);
    const uncertaintyMs = (player?.uncertaintyMs ?? 0) + relayUncertaintyMs;
    batch(() => {
      this.server.value = "connected";
      if (summaryOf(players) !== summaryOf(before)) this.players.value = players;
      this.uncertaintyMs.value = Math.ceil(uncertaintyMs);
      this.#show(name);
    });
    const durationMs = player?.video?.durationMs ?? 0;
    this.media.take(player && { ...player, at, durationMs, uncertaintyMs });
  }

  #lose(reason: "unreachable" | "refused"): void {
    this.server.value = reason;
    this.media.loseContact();
    if (reason === "refused") this.media.unfollow();
  }
}

function summaryOf(players: readonly PlayerStatus[]): string {
  return JSON.stringify(players.map((player) => ({ ...player, timeMs: 0, uncertaintyMs: 0 })));
}
