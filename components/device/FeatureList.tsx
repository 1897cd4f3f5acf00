import type { JSX } from "preact";
import type { Assignment, Feature } from "@/lib/playback/devices/streamed/feature.ts";
import type { StreamedDevice } from "@/lib/playback/devices/streamed/streamed_device.ts";
import { AXIS_NAMES, MAIN_AXIS } from "@/lib/script/model/axes.ts";
import { assign } from "@/lib/browser/devices/assignments.ts";
import { devices } from "@/lib/browser/devices/device_manager.ts";
import { Button } from "../Button.tsx";
import { Field, Select } from "../Field.tsx";
import { NumberField } from "../NumberField.tsx";
import { Hint } from "../Text.tsx";
import { lentPlayback } from "@/lib/browser/shell/lent_playback.ts";

interface Props {
  device: StreamedDevice;
}

const LEVELS = [["auto", "vib, or else the speed"], ["speed", "the speed"]] as const;

/** What a device has, and for one that can look for more, the button to do so. */
export function ScanButton({ device }: Props): JSX.Element {
  devices.revision.value;
  const { scanning, features, unsupported } = device;
  const nameOf = (feature: Feature): string =>
    device.assignmentOf(feature).axis === "off" ? `${feature.label} (off)` : feature.label;
  const scan = () => device.scan(!scanning).catch(({ message }) => devices.error.value = message);
  return (
    <div class="flex items-center justify-between gap-3">
      <Hint>
        {features.map(nameOf).join(", ") ||
          "No stroker or vibrator yet. Switch yours on, and scan."}
        {unsupported.map((name) => (
          <span key={name} class="block">
            {name} is connected, but has nothing that Scriptdeck can drive.
          </span>
        ))}
      </Hint>
      {scanning !== undefined && (
        <Button onClick={scan}>{scanning ? "End the scan" : "Scan"}</Button>
      )}
    </div>
  );
}

/** The axis, range and offset of each feature. */
export function FeatureList(
  { device }: Props,
): JSX.Element {
  devices.revision.value;
  const script = lentPlayback.value?.adjusted.value;
  const isPlayed = (name: string): boolean =>
    !script || name === MAIN_AXIS || !!script.channels?.[name];
  const choices = AXIS_NAMES.map((name) =>
    [
      name,
      isPlayed(name) ? name : `${name} (not in this script)`,
    ] as const
  );
  const positions = [...choices, ["off", "nothing"] as const];
  const row = (feature: Feature): JSX.Element => {
    const current = device.assignmentOf(feature);
    const { axis, min, max, offsetMs } = current;
    const change = (changes: Partial<Assignment>): void =>
      assign(device, feature.id, { ...current, ...changes });
    return (
      <fieldset key={feature.id} class="grid min-w-0 grid-cols-3 items-start gap-2">
        <legend class="mb-1 text-sm font-semibold">{feature.label}</legend>
        <div class="col-span-3">
          <Field label="Plays">
            <Select
              value={axis}
              choices={feature.kind === "level" ? [...LEVELS, ...positions] : positions}
              onChange={(event) => change({ axis: event.currentTarget.value })}
            />
          </Field>
        </div>
        <NumberField
          label="Earlier"
          unit="ms"
          min={-5000}
          max={5000}
          value={offsetMs}
          onChange={(offsetMs) => change({ offsetMs })}
        />
        <NumberField
          label="From"
          unit="%"
          min={0}
          max={max}
          value={min}
          onChange={(min) => change({ min })}
        />
        <NumberField
          label="To"
          unit="%"
          min={min}
          max={100}
          value={max}
          onChange={(max) => change({ max })}
        />
      </fieldset>
    );
  };
  return <>{device.features.map(row)}</>;
}
