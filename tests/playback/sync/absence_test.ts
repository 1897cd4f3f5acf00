import assert from "node:assert/strict";
import { Absence } from "../../../lib/playback/sync/absence.ts";

Deno.test("a pause counts as an absence only when it lasts over a minute", () => {
  for (const [pauseMs, expected] of [[60_000, false], [60_001, true]]) {
    const absence = new Absence();
    absence.observe(false, 0);
    absence.observe(false, pauseMs - 1);
    assert.equal(absence.observe(true, pauseMs), expected);
  }
});

Deno.test("a loss of focus does not interrupt play, and counts until a load with the focus back", () => {
  const absence = new Absence();
  const pauseAndPlay = () => (absence.observe(false, 0), absence.observe(true, 0));
  absence.setFocused(false);
  assert.equal(absence.observe(true, 0), false);
  assert.equal(pauseAndPlay(), true);
  absence.startOver(0);
  absence.setFocused(true);
  assert.equal(pauseAndPlay(), true);
  absence.startOver(0);
  assert.equal(pauseAndPlay(), false);
});
