import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { axisNames, withActions } from "../../script/editing/axes.ts";
import type { Grid } from "../../script/editing/grid.ts";
import {
  commit,
  type EditState,
  type History,
  redo,
  startHistory,
  undo,
} from "../../script/editing/history.ts";
import type { Lane } from "../../script/editing/lane.ts";
import { placeOfPatch } from "../../script/editing/patch.ts";
import { allActions } from "../../script/model/axes.ts";
import { getMarkers } from "../../script/model/chapters.ts";
import { endOf } from "../../script/model/stats.ts";
import type { Action, Funscript } from "../../script/model/types.ts";
import { frameLoop } from "../animation/frame_loop.ts";
import { runTimeline } from "../timeline/run_timeline.ts";
import { prefersReducedMotion } from "../animation/reduced_motion.ts";
import { Timeline } from "../timeline/timeline.ts";
import { Checker } from "./checker.ts";
import { NEW_ORIGIN, type Origin } from "./files/origin.ts";
import { TempoGrid } from "./tempo_grid.ts";
import { Transport } from "./transport.ts";

/** How long the edits must pause before the heatmap and the checks, or the devices, catch up. */
const PAUSE_MS = { overview: 400, devices: 1000 };

/** What a press on the timeline does, unless it is on an action. */
export type Tool = "pan" | "select" | "add" | "record";

export interface Message {
  tone: "good" | "warning" | "error";
  text: string;
  /** The path of the catalog page that it is about. */
  href?: string;
}

/** One script being edited, with its history and its time. It can be made on the server. */
export class Editor {
  readonly history = signal<History>(startHistory({ actions: [] }));
  readonly script = computed(() => this.history.value.present.script);
  /** The index of the active axis. */
  readonly axis = computed(() => this.history.value.present.axis);
  readonly lane: ReadonlySignal<Lane> = computed(() => {
    const { script, axis, selection } = this.history.value.present;
    return { actions: allActions(script)[axis], selection };
  });
  readonly metadata = computed(() => this.script.value.metadata);
  readonly markers = computed(() => getMarkers({ actions: [], metadata: this.metadata.value }));
  /** The script as it was at the last pause in the editing, for work that takes a while. */
  readonly settled = signal(this.script.value);

  readonly origin = signal<Origin>(NEW_ORIGIN);
  /** Tells this opening of a script from every other. Its draft is kept under it. */
  readonly workId = signal(newWorkId());
  readonly savedVersion = signal(0);
  readonly isUnsaved = computed(() => this.history.value.version !== this.savedVersion.value);

  /** Shown in place of the lane during a drag, and over it while a step or a take is tried. */
  readonly dragged = signal<Lane | undefined>(undefined);
  readonly proposed = signal<readonly Action[] | undefined>(undefined);
  readonly tool = signal<Tool>("select");
  readonly alternates = signal(false);
  readonly clipboard = signal<readonly Action[]>([]);
  readonly message = signal<Message | undefined>(undefined);

  readonly transport = new Transport(
    computed(() => Math.max(...allActions(this.script.value).map(endOf))),
  );
  readonly tempo = new TempoGrid();
  readonly checker = new Checker(this.settled, this.transport.videoMs);
  readonly timeline: Timeline;
  /** Called while the script that is about to be replaced is still there. */
  beforeOpen?: () => void;
  #sentActions: Action[][] = [];
  #isWithheld = false;

  constructor() {
    const { transport } = this;
    let releaseMedia: (() => void) | undefined;
    this.timeline = new Timeline({
      timeMs: () => transport.playhead.timeMs,
      durationMs: () => Math.max(transport.lengthMs.value, transport.playhead.timeMs),
      isPlaying: () => transport.media.state === "playing",
      snapPoints: () => [],
      reducedMotion: prefersReducedMotion,
      onGrab: () => releaseMedia = transport.media.hold(),
      onMove: (timeMs) => this.scrubTo(timeMs),
      onSettle: (timeMs) => {
        this.scrubTo(timeMs);
        releaseMedia?.();
      },
    });
  }

  /** What steps and the pointer snap to: the tempo's lines when it is on, and otherwise frames. */
  get grid(): Grid {
    return this.tempo.grid.value ?? this.transport.frames;
  }

  /** Starts to run, in the browser. Gives a function that ends it. */
  start(): () => void {
    const { transport } = this;
    if (matchMedia("(pointer: coarse)").matches) this.tool.value = "pan";
    const endings = [
      transport.start(),
      this.checker.start(),
      runTimeline(this.timeline),
      afterPause(this.script, PAUSE_MS.overview, (script) => this.settled.value = script),
      afterPause(this.script, PAUSE_MS.devices, () => this.#sendToDevices()),
      effect(() => void (transport.wantsToPlay.value && this.#sendToDevices())),
    ];
    return () => endings.forEach((end) => end());
  }

  /** Edits `script` from now on, with a history of its own. */
  open(script: Funscript, origin: Origin, { isUnsaved = false } = {}): void {
    const { transport } = this;
    transport.media.pause();
    this.beforeOpen?.();
    const replacesScript = this.script.value.actions.length > 0;
    if (replacesScript && !transport.video.current.value) this.goTo(0);
    batch(() => {
      this.history.value = startHistory(script);
      this.settled.value = script;
      this.checker.findings.value = [];
      this.origin.value = origin;
      this.workId.value = newWorkId();
      this.savedVersion.value = isUnsaved ? -1 : 0;
      this.transport.loop.value = undefined;
      this.message.value = undefined;
    });
  }

  /** Whether another script may be opened. With unsaved work, the user decides. */
  mayReplace(): boolean {
    return !this.isUnsaved.value || this.confirm("This script has unsaved changes. Leave it?");
  }

  /** A question holds the page up, and with it the Stop button, so the media pauses first. */
  confirm(question: string): boolean {
    this.transport.media.pause();
    return confirm(question);
  }

  /** Takes the script from the devices, so that the media can play alone. Gives its undoing. */
  withholdScript(): () => void {
    this.#isWithheld = true;
    this.#sentActions = [];
    this.transport.script.value = undefined;
    return () => this.#isWithheld = false;
  }

  /** Changes the active lane. That is a step to undo, unless only the selection changes. */
  editLane(label: string, change: (lane: Lane) => Lane): void {
    const { actions, selection } = change(this.lane.value);
    const axis = this.axis.value;
    this.#commit(label, { script: withActions(this.script.value, axis, actions), axis, selection });
  }

  select(change: (lane: Lane) => Lane): void {
    this.editLane("select", change);
  }

  /** Changes anything but actions. */
  editScript(label: string, change: (script: Funscript) => Funscript): void {
    this.#commit(label, { ...this.history.value.present, script: change(this.script.value) });
  }

  /** Makes an axis the active one. The indexes go round. */
  activate(index: number): void {
    const { length } = axisNames(this.script.value);
    const axis = (index + length) % length;
    if (axis === this.axis.value) return;
    this.#commit("select", { script: this.script.value, axis, selection: [] });
  }

  /** Undoes or redoes a step, and shows where it was if that is out of view. */
  travel(way: "past" | "future"): void {
    const step = this.history.value[way].at(-1);
    if (!step) return;
    this.history.value = (way === "past" ? undo : redo)(this.history.value);
    const place = placeOfPatch(step.patch);
    if (!place || this.transport.media.wantsToPlay) return;
    this.activate(place.axis);
    const isInView = place.atMs >= this.timeline.timeAt(0) && place.atMs <= this.timeline.timeAt(1);
    if (!isInView && !this.lane.value.selection.length) this.goTo(place.atMs);
  }

  /** Goes to an exact time, and makes sure that the playhead can be seen. */
  goTo(timeMs: number): void {
    this.timeline.letGo(performance.now());
    this.transport.goTo(timeMs);
  }

  /** Goes to the frame that is shown at `timeMs`. */
  scrubTo(timeMs: number): void {
    this.transport.playhead.goToFrame(timeMs);
    frameLoop.wake();
  }

  /** Empty text takes the message away. */
  say(tone: Message["tone"], text: string, href?: string): void {
    this.message.value = text ? { tone, text, href } : undefined;
  }

  /** Runs `work`, and shows why it failed if it does. Closing a file dialog is no failure. */
  async attempt(work: () => unknown): Promise<void> {
    try {
      await work();
    } catch (error) {
      const { name, message } = error as Error;
      if (name !== "AbortError") this.say("error", message);
    }
  }

  #commit(label: string, next: EditState): void {
    const isEdit = next.script !== this.script.value;
    this.history.value = commit(this.history.value, label, next);
    if (isEdit && this.message.value?.tone !== "warning") this.message.value = undefined;
  }

  /** A change to the metadata alone would interrupt a device for nothing. */
  #sendToDevices(): void {
    if (this.#isWithheld) return;
    const script = this.script.peek();
    const all = allActions(script);
    const sent = this.#sentActions;
    if (all.length === sent.length && all.every((actions, i) => actions === sent[i])) return;
    this.#sentActions = all;
    const hasActions = all.some(({ length }) => length);
    this.transport.script.value = hasActions ? asPlayed(script, this.origin.peek()) : undefined;
  }
}

/** The file of another axis, opened alone, drives that axis and leaves the stroke still. */
function asPlayed(script: Funscript, { otherAxis: axis }: Origin): Funscript {
  if (!axis) return script;
  return { actions: [], channels: { ...script.channels, [axis]: { actions: script.actions } } };
}

/** Calls `take` with the value of `source`, once that has not changed for `pauseMs`. */
function afterPause<T>(
  source: ReadonlySignal<T>,
  pauseMs: number,
  take: (value: T) => void,
): () => void {
  return effect(() => {
    const value = source.value;
    const timer = setTimeout(() => take(value), pauseMs);
    return () => clearTimeout(timer);
  });
}

function newWorkId(): string {
  return `${Date.now()}-${Math.random()}`;
}
