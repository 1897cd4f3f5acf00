import assert from "node:assert/strict";
import { projectionFromName, projectionId } from "../../../lib/script/files/projection.ts";

const WIDE = 16 / 9;

function assertProjections(cases) {
  const found = cases.map(([name, aspect]) => [
    name,
    aspect,
    projectionId(projectionFromName(name, aspect)),
  ]);
  assert.deepEqual(found, cases);
}

Deno.test("a file name states its projection in any case and order", () => {
  assertProjections([
    ["Harbour_180_LR.mp4", undefined, "dome-sbs"],
    ["harbour.sbs.180.mkv", WIDE, "dome-sbs"],
    ["Harbour_180x180_3dh.mp4", WIDE, "dome-sbs"],
    ["Harbour (VR180).mp4", undefined, "dome-sbs"],
    ["Harbour-mono-180.mp4", WIDE, "dome-mono"],
    ["Harbour_mono360.mp4", 1, "sphere-mono"],
    ["Harbour [360] [TB].mp4", undefined, "sphere-tb"],
    ["Harbour_F180.mp4", 2, "fisheye-sbs"],
    ["Harbour_RF52.mp4", 2, "fisheye190-sbs"],
    ["Harbour_180_MKX200_FB360.mp4", 2, "mkx200-sbs"],
    ["Harbour_fisheye_VRCA220.mp4", 2, "vrca220-sbs"],
    ["Harbour_EAC360.mp4", WIDE, "cubemap-mono"],
    ["Harbour.3D.SBS.mkv", WIDE, "flat-sbs"],
  ]);
});

Deno.test("a bare 180 or 360 needs a picture of the right form", () => {
  assertProjections([
    ["Harbour 180.mp4", 2, "dome-sbs"],
    ["Harbour 180.mp4", 1, "dome-mono"],
    ["Harbour 360.mp4", 2, "sphere-mono"],
    ["Harbour 360.mp4", 1, "sphere-tb"],
    ["Episode 180.mp4", WIDE, "flat-mono"],
    ["Episode 360.mp4", undefined, "flat-mono"],
  ]);
});

Deno.test("an ordinary video is flat, whatever its form", () => {
  assertProjections([
    ["Harbour.mp4", 2, "flat-mono"],
    ["Harbour 360p.mp4", 2, "flat-mono"],
    ["Harbour_FB360.mp4", 1, "flat-mono"],
    ["Pile ou face.mp4", WIDE, "flat-mono"],
    ["Harbour.EAC.5.1.mkv", WIDE, "flat-mono"],
  ]);
});

Deno.test("RL and BT swap the eyes", () => {
  const swapped = ["a_180_RL", "a_360_BT", "a_180_LR", "BT news"]
    .map((name) => projectionFromName(name).isEyeSwapped);
  assert.deepEqual(swapped, [true, true, false, false]);
});
