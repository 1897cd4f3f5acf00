import { retime } from "../model/retime.ts";
import { numberOption } from "../options/options.ts";
import { defineStep } from "./step.ts";

/** Stretches time, as for a video that was sped up or slowed down. */
export const rate = defineStep({
  name: "rate",
  label: "Video speed",
  summary: "Fit a faster or slower video",
  wholeScript: true,
  options: {
    factor: numberOption({
      label: "Times as fast",
      hint: "2 plays twice as fast.",
      min: 0.01,
      max: 100,
      default: 1,
    }),
  },
  apply: (script, { factor }) => retime(script, (at) => at / factor),
});
