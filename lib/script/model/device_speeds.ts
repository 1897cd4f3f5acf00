/**
 * The top speed of each known device, in units a second. Those of the numbered Handys are not
 * measured: they are the maker's quoted speed over the full travel.
 */
export const DEVICE_SPEEDS = {
  "handy": { label: "The Handy", maxSpeed: 432 },
  "handy-1": { label: "Handy 1", maxSpeed: 364, quoted: true },
  "handy-2": { label: "Handy 2", maxSpeed: 320, quoted: true },
  "handy-2-pro": { label: "Handy 2 Pro", maxSpeed: 360, quoted: true },
  "launch": { label: "Launch", maxSpeed: 377 },
} as const;

export type DeviceModel = keyof typeof DEVICE_SPEEDS;

/** Each device with its speed, as a menu shows it. */
export const DEVICE_CHOICES = Object.fromEntries(
  Object.entries(DEVICE_SPEEDS).map(([name, device]) => [
    name,
    `${device.label} (${device.maxSpeed}${"quoted" in device ? ", as quoted" : ""})`,
  ]),
) as Record<DeviceModel, string>;
