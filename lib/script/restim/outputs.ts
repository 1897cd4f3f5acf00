/** The suffix of every file that can be made. An inverted volume is not among them, on purpose. */
export const OUTPUTS = [
  "speed",
  "alpha",
  "beta",
  "volume",
  "frequency",
  "pulse_frequency",
  "pulse_width",
  "pulse_rise_time",
  "alpha-prostate",
  "beta-prostate",
  "volume-prostate",
  "e1",
  "e2",
  "e3",
  "e4",
] as const;

export type Output = typeof OUTPUTS[number];

/** The words of a list of suffixes. */
export function suffixesIn(text: string): string[] {
  return text.toLowerCase().split(/[\s,]+/).filter(Boolean);
}
