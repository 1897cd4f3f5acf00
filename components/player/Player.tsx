import type { ComponentChildren, JSX } from "preact";
import type { Preset } from "@/lib/script/steps/presets.ts";
import { CARD } from "../Card.tsx";
import { type Tab, Tabs } from "../Tabs.tsx";
import { Hint } from "../Text.tsx";
import { Adjustments } from "./Adjustments.tsx";
import { MarkerList } from "./MarkerList.tsx";
import { ScriptPicker } from "./ScriptPicker.tsx";
import { Stage, type StageProps } from "./Stage.tsx";
import { VersionPicker } from "./VersionPicker.tsx";
import { ForgetButton, VideoSettings } from "./VideoSettings.tsx";

interface PlayerProps extends StageProps {
  title: string;
  /** A few words after the title. */
  subtitle?: string;
  /** Buttons at the other end of the title's row. */
  actions?: ComponentChildren;
  /** The page's own tabs, such as a playlist. They come first. */
  tabs?: readonly Tab[];
  /** Ways to pair a script by hand. With them, the picker also offers "No script". */
  pairing?: ComponentChildren;
  /** More settings for this video, on the tab Adjust. */
  settings?: ComponentChildren;
  /** Stands under the script picker. */
  children?: ComponentChildren;
  /** The address of this page in a version and at a time, where it has one. */
  linkTo?(version: Preset, timeMs?: number): string;
  onForgetHistory(): Promise<void>;
}

/** A whole player on one screen. The panel is beside the video, or below it where that is narrow. */
export function Player(props: PlayerProps): JSX.Element {
  const { session, title, subtitle, actions, tabs = [], pairing, linkTo } = props;
  const { chapters, bookmarks } = session.markers.value;
  const linkAt = linkTo && ((timeMs: number) => linkTo(session.scripts.version.value, timeMs));
  const allTabs = [
    ...tabs,
    { name: "Chapters", content: <MarkerList session={session} linkTo={linkAt} /> },
    {
      name: "Adjust",
      content: (
        <div class="contents no-js:hidden">
          <Adjustments />
          <VideoSettings session={session} />
          {props.settings}
          <ForgetButton onForget={props.onForgetHistory} />
        </div>
      ),
    },
  ];
  const delayMs = session.scriptDelayMs.value;
  const hasMarkers = chapters.length + bookmarks.length > 0;
  return (
    <div class="grid grid-cols-1 gap-x-4 gap-y-2 lg:h-[calc(100dvh-5rem)] lg:min-h-[30rem] lg:grid-cols-[minmax(0,1fr)_24rem] lg:grid-rows-[auto_minmax(0,1fr)] no-js:!h-auto no-js:!min-h-0">
      <div class="flex h-10 items-center gap-2">
        <div class="flex min-w-0 flex-1 items-baseline gap-3">
          <h1 class="truncate text-lg font-semibold tracking-tight sm:text-xl" title={title}>
            {title}
          </h1>
          {subtitle && (
            <p class="min-w-0 flex-1 truncate text-sm text-muted phone:sr-only">{subtitle}</p>
          )}
        </div>
        {actions}
      </div>
      <Stage {...props} />
      <div
        class={`${CARD} flex min-h-0 min-w-0 flex-col lg:col-start-2 lg:row-span-2 lg:row-start-1`}
      >
        <div class="relative flex shrink-0 flex-col gap-2 overflow-y-auto p-3 pb-1 lg:max-h-[60%]">
          <ScriptPicker scripts={session.scripts} pairing={pairing}>
            <VersionPicker scripts={session.scripts} linkTo={linkTo} />
          </ScriptPicker>
          {delayMs !== 0 && (
            <Hint>
              The script plays {Math.abs(delayMs) / 1000} s {delayMs > 0 ? "later" : "earlier"}{" "}
              with this video.
            </Hint>
          )}
          {props.children}
        </div>
        <Tabs tabs={allTabs} initial={tabs[0]?.name ?? (hasMarkers ? "Chapters" : "Adjust")} />
      </div>
    </div>
  );
}
