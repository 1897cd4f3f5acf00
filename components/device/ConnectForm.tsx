import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { recall, remember } from "@/lib/browser/dom/storage.ts";
import type { HandyEndpoints } from "@/lib/playback/devices/handy/handy_api.ts";
import { CONNECTORS } from "@/lib/browser/devices/connectors.ts";
import { devices } from "@/lib/browser/devices/device_manager.ts";
import { Button, ToggleButton } from "../Button.tsx";
import { Field, Input } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { Hint } from "../Text.tsx";

interface ConnectFormProps {
  handy: HandyEndpoints;
  /** The names of the connectors to offer. */
  kinds: string[];
  /** Stands right under the field. */
  children?: ComponentChildren;
}

export function ConnectForm({ handy, kinds, children }: ConnectFormProps): JSX.Element {
  const [picked, setPicked] = useState(kinds[0]);
  const kind = kinds.includes(picked) ? picked : kinds[0];
  const { field, hint, obstacle } = CONNECTORS[kind];
  const form = useRef<HTMLFormElement>(null);
  const input = (): HTMLInputElement | null => form.current!.querySelector("input");
  useLayoutEffect(() => void (field && (input()!.value ||= recall(field.key) || field.initial)), [
    kind,
  ]);

  function connect(event: Event): void {
    event.preventDefault();
    const typed = input()?.value.trim() ?? "";
    if (field) remember(field.key, typed);
    devices.partings.value = [];
    devices.connect(kind, typed, handy);
  }

  const samples = kind === "handy" && devices.clockSamples.value.length;
  // The field has no name, so not even a plain submit could put the key into a URL.
  return (
    <>
      <div role="group" aria-label="Kind of device" class="flex flex-wrap gap-1">
        {kinds.map((name) => (
          <ToggleButton
            key={name}
            look="quiet"
            class="!px-3"
            pressed={name === kind}
            onClick={() => setPicked(name)}
          >
            {CONNECTORS[name].label}
          </ToggleButton>
        ))}
      </div>
      <form
        ref={form}
        key={kind}
        class="grid grid-cols-[1fr_auto] items-end gap-2"
        onSubmit={connect}
      >
        {field && (
          <Field label={field.label}>
            <Input
              type="text"
              autocomplete="off"
              autocapitalize="off"
              spellcheck={false}
              required
            />
          </Field>
        )}
        <Button
          type="submit"
          look="primary"
          class="w-32"
          disabled={!!devices.connecting.value || !!obstacle?.()}
        >
          {!devices.connecting.value ? "Connect" : samples ? `Clock ${samples}/30` : "Connecting…"}
        </Button>
        {devices.connecting.value && (
          <Button
            class="col-start-2 w-32"
            onClick={() => devices.cancelConnecting()}
          >
            Cancel
          </Button>
        )}
      </form>
      {children}
      <Notice tone="warning">{obstacle?.()}</Notice>
      <Hint>{hint}</Hint>
    </>
  );
}
