import assert from "node:assert/strict";
import { fieldFeedback } from "../../../lib/script/options/field_feedback.ts";
import { seedOption } from "../../../lib/script/options/options.ts";
import { describeAmbiguity, parseNumber } from "../../../lib/script/options/parse_number.ts";
import { parseDraft } from "../../../lib/script/options/recipe_text.ts";
import { easingOptions } from "../../../lib/script/patterns/easing.ts";
import { RESTIM_OPTIONS } from "../../../lib/script/restim/settings.ts";
import { parseRecipe } from "../../../lib/script/steps/recipe.ts";

Deno.test("a number takes a decimal point or comma, and a point never separates thousands", () => {
  const texts = ["0,1", "1,5", "0,125", "-0,125", "2.000", "1234,567", "2,0000", " 7 ", ",5"];
  assert.deepEqual(texts.map(parseNumber), [0.1, 1.5, 0.125, -0.125, 2, 1234.567, 2, 7, 0.5]);
  for (const text of ["2,000", "-1,500", "999,999", "1,000,000", "1.000,5", "1 000", "0x10", ""]) {
    assert.equal(parseNumber(text), NaN, text);
  }
  assert.equal(
    describeAmbiguity("-1,500"),
    '"-1,500" could mean -1500 or -1.5. Type the one you mean.',
  );
});

Deno.test("in a recipe a comma between digits belongs to the value, and others end it", () => {
  assert.deepEqual(parseDraft("tween:endSpeed=1,5,repeat=3,yoyo").options, {
    endSpeed: "1,5",
    repeat: "3",
    yoyo: "true",
  });
  for (const step of ["offset:ms=2,000", 'offset:ms="2,000"', "trim:start=2,000"]) {
    assert.throws(() => parseRecipe([step]), /could mean 2000 or 2\./, step);
  }
  assert.throws(() => parseRecipe(["remap:min=10,90"]), /min must be a whole number/);
});

Deno.test("numbers within curves take a decimal comma, and commas between them still work", () => {
  const { bezier } = easingOptions("linear");
  for (const text of ["0,4 0 0,2 1", "cubic-bezier(0.4, 0, 0.2, 1)", "0.4,0,0.2,1"]) {
    assert.deepEqual(fieldFeedback(bezier, text), { reading: "Read as 0.4 0 0.2 1." }, text);
  }
  const { e1Points } = RESTIM_OPTIONS;
  for (const text of ["0:0 0,5:0,2 1:1", "0:0, 0.5:0.2, 1:1"]) {
    assert.deepEqual(fieldFeedback(e1Points, text), { reading: "Read as 0:0 0.5:0.2 1:1." }, text);
  }
  assert.match(fieldFeedback(e1Points, "0:0 1:1x").error, /^Must be two or more points/);
});

Deno.test("a range is stated in numbers that can be typed", () => {
  assert.equal(
    fieldFeedback(seedOption, "1,5").error,
    "Read as 1.5. Must be a whole number from 0 to 4294967295.",
  );
});
