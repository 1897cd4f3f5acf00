import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { showInList } from "@/lib/browser/dom/show_in_list.ts";
import { COMMANDS } from "@/lib/browser/editor/commands/commands.ts";
import { changeBookmark, changeChapter } from "@/lib/script/editing/markers.ts";
import { LIMITS } from "@/lib/script/model/limits.ts";
import { formatTimestamp, parseTimestamp } from "@/lib/script/model/timestamp.ts";
import type { Funscript } from "@/lib/script/model/types.ts";
import { parseOption } from "@/lib/script/options/options.ts";
import { timeOption } from "@/lib/script/options/time_option.ts";
import { Button } from "../Button.tsx";
import { Hint } from "../Text.tsx";
import { CommandButton, type EditorProps } from "./CommandButton.tsx";
import { TextEntry } from "./TextEntry.tsx";

/** This many of each kind get fields. All of them are saved. */
const MOST_SHOWN = 500;

/** The chapters and the bookmarks, each with its name and times to change. */
export function MarkersPanel({ editor }: EditorProps): JSX.Element {
  const { chapters = [], bookmarks = [] } = editor.metadata.value ?? {};
  const list = useRef<HTMLUListElement>(null);
  const show = (index: number): void => {
    const item = list.current!.children[index];
    if (item) showInList(item as HTMLElement);
  };
  const starts = chapters.slice(0, MOST_SHOWN).map(({ startTime }) => startTime);
  useEffect(() => {
    const playheadMs = editor.transport.frameMs();
    show(starts.findLastIndex((start) => parseTimestamp(start) <= playheadMs));
  }, []);
  useAddition(starts, show);
  useAddition(bookmarks.map(({ time }) => time), (index) => show(starts.length + index));
  return (
    <>
      <div class="flex gap-2">
        <CommandButton editor={editor} command={COMMANDS.chapter} class="flex-1" />
        <CommandButton editor={editor} command={COMMANDS.bookmark} class="flex-1" />
      </div>
      {!chapters.length && !bookmarks.length && (
        <Hint>
          A chapter covers the selection, or starts at the playhead. A bookmark marks the playhead.
        </Hint>
      )}
      <ul
        ref={list}
        aria-label="Marks"
        class="relative -mx-1 min-h-0 overflow-y-auto px-1 empty:hidden narrow:max-h-80"
      >
        {chapters.slice(0, MOST_SHOWN).map(({ name, startTime, endTime }, i) => (
          <Marker
            key={`chapter ${i}`}
            {...{ editor, name }}
            kind="chapter"
            times={[["startTime", "Start", startTime], ["endTime", "End", endTime]]}
            change={(script, changes) => changeChapter(script, i, changes)}
          />
        ))}
        {bookmarks.slice(0, MOST_SHOWN).map(({ name, time }, i) => (
          <Marker
            key={`bookmark ${i}`}
            {...{ editor, name }}
            kind="bookmark"
            times={[["time", "Time", time]]}
            change={(script, changes) => changeBookmark(script, i, changes)}
          />
        ))}
      </ul>
    </>
  );
}

/** Tells where a marker has joined those at `times`, since a long list would hide it. */
function useAddition(times: string[], onAdd: (index: number) => void): void {
  const earlier = useRef(times);
  useEffect(() => {
    const before = earlier.current;
    earlier.current = times;
    if (times.length === before.length + 1) onAdd(times.findIndex((time, i) => time !== before[i]));
  });
}

interface MarkerProps extends EditorProps {
  kind: string;
  name: string;
  times: [key: string, label: string, text: string][];
  /** Without `changes` it removes the marker. */
  change(script: Funscript, changes?: Record<string, string>): Funscript;
}

function Marker({ editor, kind, name, times, change }: MarkerProps): JSX.Element {
  const edit = (changesOf?: () => Record<string, string>): Promise<void> =>
    editor.attempt(() => {
      const changes = changesOf?.();
      editor.editScript(`${changes ? "change" : "delete"} ${kind}`, (script) =>
        change(script, changes));
    });
  const small = { look: "quiet", class: "lg:!h-8 lg:!w-8" } as const;
  return (
    <li aria-label={`${kind} ${name}`} class="flex flex-col gap-1 border-t py-2">
      <div class="flex gap-1">
        <TextEntry
          aria-label={`Name of the ${kind}`}
          class="flex-1 lg:!h-8"
          maxLength={LIMITS.titleLength}
          value={name}
          onCommit={(text) => edit(() => ({ name: text }))}
        />
        <Button
          {...small}
          icon="right"
          label="Go there"
          onClick={() => editor.goTo(parseTimestamp(times[0][2]))}
        />
        <Button {...small} icon="close" label={`Delete the ${kind}`} onClick={() => edit()} />
      </div>
      <div class="flex gap-2">
        {times.map(([key, label, text]) => (
          <label
            key={key}
            class="flex min-w-0 items-center gap-x-1.5 text-xs text-muted phone:flex-col phone:items-start"
          >
            {label}
            <TextEntry
              class="w-32 !px-2 lg:!h-8"
              value={text}
              onCommit={(typed) => edit(() => ({ [key]: readTime(label, typed) }))}
            />
          </label>
        ))}
      </div>
    </li>
  );
}

function readTime(label: string, text: string): string {
  return formatTimestamp(parseTimestamp(parseOption(label, timeOption(label), text.trim() || "0")));
}
