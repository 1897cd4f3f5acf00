// The time at ten times the size.
import { computeHeatmap } from "../../lib/script/drawing/heatmap.ts";
import { getStats } from "../../lib/script/model/stats.ts";
import { applyRecipe, parseRecipe } from "../../lib/script/steps/recipe.ts";
import { STEPS } from "../../lib/script/steps/steps.ts";
import { lifelike, zigzag } from "../support/scripts.ts";
import { mediansMs, ms, sustainedMs } from "./report.ts";

const SHAPES = {
  lifelike,
  zigzag: (count: number) => zigzag(count, 200),
  flat: (count: number) => zigzag(count, 200).map(({ at }) => ({ at, pos: 50 })),
};
/** Where the defaults would leave the script as it is. */
const OPTIONS = {
  offset: ":ms=100",
  rate: ":factor=1.1",
  trim: ":start=10",
  remap: ":min=20,max=80",
  limit: ":maxSpeed=200",
};

/** These multiply the actions, and would pass the limit from 120,000. */
const SIZES = { ease: 40_000, spring: 40_000 };

export default function* scaling() {
  const works = {
    ...Object.fromEntries(STEPS.map(({ name }) => {
      const recipe = parseRecipe([name + (OPTIONS[name] ?? "")]);
      return [name, (script) => applyRecipe(script, recipe)];
    })),
    heatmap: ({ actions }) => computeHeatmap(actions, 1200, 120),
    statistics: getStats,
  };
  for (const [name, work] of Object.entries(works)) {
    const size = SIZES[name] ?? 120_000;
    const results = Object.values(SHAPES).map((shape) => {
      // Ten small scripts against one large, so that both have as much memory to go through.
      const small = Array.from({ length: 10 }, () => ({ actions: shape(size / 10) }));
      const large = { actions: shape(size) };
      const [tenSmallMs, largeMs] = mediansMs([() => small.map(work), () => work(large)], 21);
      const sustained = 10 * sustainedMs(() => work(large)) / sustainedMs(() => small.map(work));
      return { ratio: 10 * largeMs / tenSmallMs, largeMs, sustained };
    });
    yield [
      `${name}, ${ms(results[0].largeMs)} for ${size.toLocaleString("en")} actions`,
      results.map(({ ratio }, i) => `${Object.keys(SHAPES)[i]} ${ratio.toFixed(1)}`).join(", ") +
      `; back to back ${
        Math.max(...results.map(({ sustained }) => sustained)).toFixed(1)
      } at worst`,
      "≤ 13 times",
      results.every(({ ratio }) => ratio <= 13),
    ];
  }
}
