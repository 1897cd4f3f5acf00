/** A recipe with a name. */
export interface Preset {
  label: string;
  steps: readonly string[];
}

/** The recipes that are one click away. */
export const PRESETS: readonly Preset[] = [{ label: "Half speed", steps: ["halve"] }];
