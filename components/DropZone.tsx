import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import {
  type ChosenFile,
  chosenFiles,
  droppedFiles,
  namedByPath,
} from "@/lib/browser/dom/chosen_files.ts";
import { Icon } from "./Icon.tsx";

interface DropZoneProps {
  label: string;
  hint: ComponentChildren;
  /** For a plain form post. */
  name?: string;
  accept?: string;
  multiple?: boolean;
  /** Also offers to choose a whole folder. */
  folders?: boolean;
  /** One line high, for when it is no longer the main thing. */
  compact?: boolean;
  /** Takes the click on "Choose a folder", to pick one in a way of its own. */
  onFolderClick?(event: MouseEvent): void;
  /** Stands under the hint, and takes its own clicks. */
  children?: ComponentChildren;
  /** Gets the files, each named by its path. */
  onFiles?(files: File[]): void;
  /** In place of `onFiles`, for a page that reads only a few of many. */
  onChosen?(files: ChosenFile[]): void;
}

/** A file input that also takes what is dropped anywhere on the page. One to a page. */
export function DropZone(props: DropZoneProps): JSX.Element {
  const { label, hint, name, accept, multiple, folders, compact } = props;
  const [over, setOver] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const latest = useRef(props);
  latest.current = props;
  function deliver(files: ChosenFile[]): void {
    latest.current.onChosen?.(files);
    latest.current.onFiles?.(files.map(namedByPath));
  }

  const take = (from: HTMLInputElement): void => {
    const files = chosenFiles(from);
    // Emptied, the input reports the same file again after it has been edited.
    from.value = "";
    if (files.length) deliver(files);
  };

  useEffect(() => {
    // Files may have been chosen before this script arrived.
    take(input.current!);
    const listeners = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        setOver(type === "dragover");
        if (type === "drop") {
          droppedFiles(event.dataTransfer).then(deliver);
        }
      }, { signal: listeners.signal });
    }
    return () => listeners.abort();
  }, []);

  const onChange = (event: Event): void => take(event.currentTarget as HTMLInputElement);
  return (
    <div
      class={`relative flex items-center justify-center gap-x-3 gap-y-1 rounded-xl border
        border-dashed px-4 text-center transition-colors focus-within:ring-2 focus-within:ring-accent
        hover:border-accent ${
        compact ? "shrink-0 flex-wrap py-2 text-sm" : "flex-col py-3 sm:py-10"
      } ${over ? "border-accent bg-well" : "border-edge"}`}
    >
      <label class="flex cursor-pointer flex-wrap items-center justify-center gap-2 font-medium">
        <span class="absolute inset-0 no-js:hidden" />
        <Icon name="upload" />
        {label}
        <input
          ref={input}
          type="file"
          class="max-w-full text-sm font-normal js:sr-only"
          {...{ name, accept, multiple, onChange }}
        />
      </label>
      <p class="text-sm text-muted">{hint}</p>
      {folders && (
        <label class="relative cursor-pointer py-1 text-sm text-accent underline underline-offset-2 focus-within:font-bold no-js:hidden">
          Choose a folder
          <input
            type="file"
            class="sr-only"
            {...{ webkitdirectory: true, onChange }}
            onClick={props.onFolderClick}
          />
        </label>
      )}
      {props.children}
    </div>
  );
}
