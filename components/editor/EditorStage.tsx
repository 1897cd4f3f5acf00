import { useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Drafts } from "@/lib/browser/editor/files/drafts.ts";
import { droppedHandles } from "@/lib/browser/editor/files/file_access.ts";
import { openFiles } from "@/lib/browser/editor/files/open.ts";
import { NEW_ORIGIN } from "@/lib/browser/editor/files/origin.ts";
import type { Recorder } from "@/lib/browser/editor/recorder.ts";
import { preferences } from "@/lib/browser/shell/preferences.ts";
import { DismissibleNotice } from "../DismissibleNotice.tsx";
import { DropZone } from "../DropZone.tsx";
import { Link } from "../Text.tsx";
import type { EditorProps } from "./CommandButton.tsx";
import { DraftOffers } from "./DraftOffers.tsx";

interface EditorStageProps extends EditorProps {
  drafts: Drafts;
  recorder: Recorder;
  /** Whether the page's address names a script, which may not have loaded yet. */
  expectsScript: boolean;
}

/** The video, or a place to drop one, with the editor's messages over it. */
export function EditorStage(
  { editor, drafts, recorder, expectsScript }: EditorStageProps,
): JSX.Element {
  const { transport } = editor;
  const element = useRef<HTMLVideoElement>(null);
  const hasVideo = !!transport.video.current.value;
  const { volume, muted } = preferences.value;
  useLayoutEffect(() => transport.useElement(element.current!), []);
  useLayoutEffect(() => {
    element.current!.volume = volume / 100;
    element.current!.muted = muted;
  }, [volume, muted]);

  const stage = useRef<HTMLDivElement>(null);
  useSignalEffect(() => {
    // On a narrow screen, the field that an error is about is a long way below the messages.
    if (editor.message.value?.tone === "error") stage.current!.scrollIntoView({ block: "nearest" });
  });

  function followPointer(event: PointerEvent): void {
    const { top, height } = (event.currentTarget as Element).getBoundingClientRect();
    recorder.pointerPos = 100 * (1 - (event.clientY - top) / height);
  }
  return (
    <div
      ref={stage}
      class="relative min-h-0 scroll-mt-16 no-js:hidden narrow:h-[min(52vw,32dvh)]"
      onPointerMove={followPointer}
    >
      <video
        ref={element}
        hidden={!hasVideo}
        playsInline
        class="absolute inset-0 h-full w-full rounded-lg bg-black"
      />
      <div hidden={hasVideo} class="absolute inset-0 grid overflow-hidden">
        <FileDrop editor={editor} isEmpty={!expectsScript && editor.origin.value === NEW_ORIGIN} />
      </div>
      <div class="absolute inset-x-2 top-2 z-10 flex max-h-[calc(100%-1rem)] flex-col gap-2 overflow-y-auto">
        <DraftOffers {...{ editor, drafts }} />
        <Messages editor={editor} />
      </div>
    </div>
  );
}

function FileDrop({ editor, isEmpty }: EditorProps & { isEmpty: boolean }): JSX.Element {
  const handles = useRef<Promise<FileSystemFileHandle[]> | undefined>(undefined);
  useEffect(() => {
    const keepHandles = ({ dataTransfer }: DragEvent): void => {
      if (dataTransfer?.types.includes("Files")) handles.current = droppedHandles(dataTransfer);
    };
    addEventListener("drop", keepHandles, { capture: true });
    return () => removeEventListener("drop", keepHandles, { capture: true });
  }, []);
  function open(files: File[]): void {
    const dropped = handles.current;
    handles.current = undefined;
    // The keys should edit the script from now on, and not open the file dialog again.
    (document.activeElement as HTMLElement | null)?.blur();
    editor.attempt(async () => openFiles(editor, files, { handles: await dropped }));
  }
  return (
    <DropZone
      multiple
      label={isEmpty ? "Choose a script, a video, or both" : "Choose a video"}
      hint={isEmpty
        ? "Or start from nothing: a number adds an action. Files stay on this computer."
        : "Or edit without one. It stays on this computer."}
      onFiles={open}
    />
  );
}

function Messages({ editor }: EditorProps): JSX.Element {
  const { video, mediaFailed, readingProblem } = editor.transport;
  const message = editor.message.value;
  const codecProblem = video.codecProblem.value;
  const videoError = mediaFailed.value &&
    `This browser cannot play ${video.current.value?.name}. Try an MP4 (H.264) or WebM file.`;
  return (
    <>
      <DismissibleNotice
        tone={message?.tone ?? "info"}
        text={message?.text}
        onDismiss={() => editor.message.value = undefined}
      >
        {message?.href && (
          <>
            {" "}
            <Link href={message.href}>Open its page</Link>
          </>
        )}
      </DismissibleNotice>
      <DismissibleNotice
        tone={videoError || codecProblem?.missing === "picture" ? "error" : "warning"}
        text={videoError || codecProblem?.message || readingProblem.value}
      />
    </>
  );
}
