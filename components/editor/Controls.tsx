import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { animateInView } from "@/lib/browser/animation/frame_loop.ts";
import { ADD_COMMANDS, COMMANDS } from "@/lib/browser/editor/commands/commands.ts";
import type { Tool } from "@/lib/browser/editor/editor.ts";
import { RATES } from "@/lib/browser/editor/transport.ts";
import { formatTimestamp } from "@/lib/script/model/timestamp.ts";
import { ToggleButton } from "../Button.tsx";
import { Select } from "../Field.tsx";
import { CommandButton, type EditorProps } from "./CommandButton.tsx";

const TOOLS: readonly [tool: Tool, name: string, does: string][] = [
  ["pan", "Pan", "Drag to move in time"],
  ["select", "Select", "Drag level to select a span, or aslant to select a box"],
  ["add", "Add", "Press to add an action (Shift+click)"],
  ["record", "Record", "Hold the timeline, and move up and down (Q)"],
];

/** The row above the timeline: moving in time, the positions to add, and the pointer's tools. */
export function Controls({ editor }: EditorProps): JSX.Element {
  return (
    <div class="flex flex-wrap items-center justify-between gap-x-2 gap-y-1 no-js:hidden narrow:order-2 lg:col-span-2">
      <TransportButtons editor={editor} />
      <div
        role="group"
        aria-label="Add an action"
        class="flex min-w-0 flex-1 basis-[20rem] lg:basis-[17rem] justify-center gap-0.5"
      >
        {ADD_COMMANDS.map((command, digit) => (
          <CommandButton
            key={digit}
            {...{ editor, command }}
            class="min-w-0 max-w-[2.5rem] !flex-1 !px-0 !text-xs"
          >
            {String(10 * digit)}
          </CommandButton>
        ))}
      </div>
      <Tools editor={editor} />
    </div>
  );
}

function TransportButtons({ editor }: EditorProps): JSX.Element {
  const { transport } = editor;
  const isPlaying = transport.wantsToPlay.value;
  const narrow = { editor, look: "quiet", class: "!w-8" } as const;
  return (
    <div class="flex items-center gap-0.5 phone:w-full">
      <CommandButton {...narrow} command={COMMANDS.previous} icon="previous" />
      <CommandButton {...narrow} command={COMMANDS.back} icon="left" />
      <CommandButton
        editor={editor}
        command={COMMANDS.play}
        look="primary"
        icon={isPlaying ? "pause" : "play"}
        label={isPlaying ? "Pause" : "Play"}
      />
      <CommandButton {...narrow} command={COMMANDS.on} icon="right" />
      <CommandButton {...narrow} command={COMMANDS.next} icon="next" />
      <Clock editor={editor} />
      <Select
        aria-label="Playback rate"
        class="w-[4.25rem] shrink-0 !px-1"
        value={String(transport.rate.value)}
        choices={RATES.map((rate) => [String(rate), `${rate}×`])}
        onChange={(event) => transport.media.setRate(Number(event.currentTarget.value))}
      />
    </div>
  );
}

/** The frame loop writes the time, so that time passing renders nothing. */
function Clock({ editor }: EditorProps): JSX.Element {
  const clock = useRef<HTMLSpanElement>(null);
  useEffect(() =>
    animateInView(clock.current!, "editor clock", () => {
      const text = formatTimestamp(editor.transport.playhead.timeMs).replace(/^0/, "");
      const node = clock.current!.firstChild!;
      if (node.nodeValue !== text) node.nodeValue = text;
      return editor.transport.media.state === "playing";
    }), []);
  return (
    <span
      ref={clock}
      role="timer"
      aria-label="Playhead"
      class="h-5 w-[6.25rem] grow text-center text-sm font-medium [contain:strict]"
    >
      0:00:00.000
    </span>
  );
}

function Tools({ editor }: EditorProps): JSX.Element {
  const narrow = { editor, look: "quiet", class: "!w-8" } as const;
  return (
    <div class="flex items-center gap-0.5 phone:w-full phone:justify-between">
      <div
        role="group"
        aria-label="Tool"
        class="flex rounded-lg bg-card ring-1 ring-inset ring-line"
      >
        {TOOLS.map(([tool, name, does]) => (
          <ToggleButton
            key={tool}
            look="quiet"
            class="!px-2.5"
            title={does}
            pressed={editor.tool.value === tool}
            onClick={() => editor.tool.value = tool}
          >
            {name}
          </ToggleButton>
        ))}
      </div>
      <CommandButton
        {...narrow}
        command={COMMANDS.loop}
        icon="repeat"
        pressed={!!editor.transport.loop.value}
      />
      <CommandButton {...narrow} command={COMMANDS.zoomOut} icon="minus" />
      <CommandButton {...narrow} command={COMMANDS.zoomIn} icon="plus" />
    </div>
  );
}
