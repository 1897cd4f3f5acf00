/** The editor's timeline is dark in both themes, where the heatmap's colours are clearest. */
export const PALETTE = {
  background: "#15171b",
  lane: "#ffffff08",
  guide: "#ffffff14",
  label: "#a3a7b1",
  wave: "#39404f",
  beat: "#a5b4ec55",
  subdivision: "#a5b4ec22",
  dot: "#ececee",
  selected: "#a5b4ec",
  selection: "#a5b4ec1c",
  loop: "#8fd0a8",
  finding: "#e5c078",
  currentFinding: "#e5c07814",
} as const;
