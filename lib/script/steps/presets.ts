/** A recipe with a name. */
export interface Preset {
  label: string;
  steps: readonly string[];
}

/** The recipes that are one click away. */
export const PRESETS: readonly Preset[] = [
  { label: "Half speed", steps: ["halve"] },
  { label: "Handy-safe", steps: ["simplify:tolerance=1", "limit:device=handy"] },
  { label: "Gentle", steps: ["halve", "extend:amount=-10", "limit:maxSpeed=200"] },
];
