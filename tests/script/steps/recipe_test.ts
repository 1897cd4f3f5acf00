import assert from "node:assert/strict";
import * as fc from "fast-check";
import { parseRecipe } from "../../../lib/script/steps/recipe.ts";
import { formatDraft, parseDraft, recipeQuery } from "../../../lib/script/options/recipe_text.ts";
import { RUNS } from "../../support/scripts.ts";

Deno.test("a step's options are typed, and the rest have their defaults", () => {
  const [{ values }] = parseRecipe([
    "halve:matchFirstDownstroke=true, shortPauseDuration=500,resetAfterPause",
  ]);
  assert.deepEqual(values, {
    removeShortPauses: false,
    shortPauseDuration: 500,
    matchFirstDownstroke: true,
    matchGroupEndPosition: false,
    resetAfterPause: true,
    debugMode: false,
    axis: "all",
  });
});

Deno.test("a mistake in a recipe lists what would be right", () => {
  assert.throws(() => parseRecipe(["half"]), /Unknown step "half". Steps: halve/);
  assert.throws(
    () => parseRecipe(["halve:constructor=1"]),
    /halve: Unknown option "constructor".*removeShortPauses/,
  );
  assert.throws(() => parseRecipe(["halve:debugMode=maybe"]), /debugMode must be true or false/);
  assert.throws(() => parseRecipe(["halve:shortPauseDuration="]), /a number from 0 to 60000/);
  assert.throws(() => parseRecipe(["halve:=1"]), /name:option=value/);
  assert.throws(() => parseRecipe(Array(21).fill("halve")), /limit is 20/);
});

Deno.test("a step that is switched off stays in the text and out of the recipe", () => {
  assert.equal(parseRecipe(["-halve", "halve"]).length, 1);
});

Deno.test("any option text survives a link", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,=:"\\()&%+é\n') });
  fc.assert(
    fc.property(text, text, fc.boolean(), (a, b, enabled) => {
      const draft = { name: "step", options: { a, b }, enabled };
      const link = new URL(`http://host/${recipeQuery([formatDraft(draft)])}`);
      assert.deepEqual(parseDraft(link.searchParams.get("step")), draft);
    }),
    RUNS,
  );
});
