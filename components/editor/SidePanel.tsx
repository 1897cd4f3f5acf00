import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { CARD } from "../Card.tsx";
import { Tabs } from "../Tabs.tsx";
import { ChecksPanel } from "./ChecksPanel.tsx";
import type { EditorProps } from "./CommandButton.tsx";
import { DetailsPanel } from "./DetailsPanel.tsx";
import { EditPanel } from "./EditPanel.tsx";
import { MarkersPanel } from "./MarkersPanel.tsx";
import { SetupPanel } from "./SetupPanel.tsx";
import { StepsPanel } from "./StepsPanel.tsx";

const PANELS = {
  Edit: EditPanel,
  Steps: StepsPanel,
  Checks: ChecksPanel,
  Marks: MarkersPanel,
  Details: DetailsPanel,
  Setup: SetupPanel,
};

/** The tabs beside the video. Only the open one is rendered, so the others cost an edit nothing. */
export function SidePanel({ editor }: EditorProps): JSX.Element {
  const open = useSignal("Edit");
  const tabs = Object.entries(PANELS).map(([name, Panel]) => ({
    name,
    content: name === open.value && <Panel editor={editor} />,
  }));
  return (
    <div class={`${CARD} flex min-h-0 min-w-0 flex-col no-js:hidden narrow:order-3`}>
      <Tabs tabs={tabs} initial="Edit" onSelect={(name) => open.value = name} />
    </div>
  );
}
