import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";

export interface Tab {
  name: string;
  content: ComponentChildren;
}

interface TabsProps {
  tabs: readonly Tab[];
  initial: string;
  onSelect?(name: string): void;
}

const ARROW_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Shows one of several panels. All stay mounted, so that what was typed in one is kept. */
export function Tabs({ tabs, initial, onSelect }: TabsProps): JSX.Element {
  const [selected, setSelected] = useState(initial);
  function select(name: string): void {
    setSelected(name);
    onSelect?.(name);
  }
  const idOf = (name: string): string => `tab-${name.toLowerCase().replaceAll(" ", "-")}`;
  function onKeyDown({ key }: KeyboardEvent): void {
    if (!ARROW_STEPS[key]) return;
    const index = tabs.findIndex(({ name }) => name === selected) + ARROW_STEPS[key];
    const { name } = tabs.at(index % tabs.length)!;
    select(name);
    document.getElementById(idOf(name))!.focus();
  }
  return (
    <>
      <div role="tablist" class="flex shrink-0 border-b px-2 no-js:hidden" onKeyDown={onKeyDown}>
        {tabs.map(({ name }) => (
          <button
            key={name}
            id={idOf(name)}
            type="button"
            role="tab"
            aria-selected={name === selected}
            class={`-mb-px h-10 flex-1 border-b-2 px-0.5 text-sm font-medium [outline-offset:-2px] ${
              name === selected ? "border-accent" : "border-transparent text-muted hover:text-ink"
            }`}
            onClick={() => select(name)}
          >
            {name}
          </button>
        ))}
      </div>
      {tabs.map(({ name, content }) => (
        <div
          key={name}
          role="tabpanel"
          aria-labelledby={idOf(name)}
          hidden={name !== selected}
          onInvalidCapture={() => setSelected(name)}
          class="relative flex min-h-0 flex-1 flex-col gap-3 overflow-y-auto p-3"
        >
          {content}
        </div>
      ))}
    </>
  );
}
