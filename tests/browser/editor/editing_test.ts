import assert from "node:assert/strict";
import { startApp, until } from "../../support/app.ts";
import { browserTest, button, launchBrowser, visit } from "../../support/browser.ts";
import {
  downloaded,
  drag,
  edited,
  graphOf,
  nextFrame,
  openScript,
  placesOf,
  playheadMs,
  press,
} from "../../support/editor.ts";
import { actions, FIXTURES, pairs } from "../../support/scripts.ts";

const STROKES = "1000:0 2000:100 3000:0 4000:100 5000:0";

/** The number that the video's picture shows, in bars for its binary digits. */
function shownFrame(page) {
  return page.evaluate(() => {
    const video = document.querySelector("video");
    if (video.seeking || video.readyState < 2) return -1;
    const context = new OffscreenCanvas(80, 16).getContext("2d");
    context.drawImage(video, 0, 0);
    const { data } = context.getImageData(0, 8, 80, 1);
    let number = 0;
    for (let bit = 0; bit < 10; bit++) if (data[4 * (8 * bit + 4)] > 128) number += 2 ** bit;
    return number;
  });
}

browserTest("the editor", async (t) => {
  await using app = await startApp();
  await using browser = await launchBrowser();
  const desktop = await browser.newPage();
  desktop.on("dialog", (dialog) => dialog.accept());
  async function open(script, query = "", page = desktop) {
    await visit(page, `${app.url}/editor${query}`);
    if (script) await openScript(page, script);
    return page;
  }

  const startOf = {
    "variable-rate.mp4": (n) => 160 * Math.floor(n / 4) + [0, 20, 70, 100][n % 4],
    "ntsc.webm": (n) => Math.round(n * 1001 / 30),
  };
  for (const [name, first] of [["variable-rate.mp4", 495], ["ntsc.webm", 595]]) {
    await t.step(`steps land on the real frames of ${name}`, async () => {
      // These frames lie across two of the pieces in which frame times are read.
      const page = await open(undefined, `?t=${(startOf[name](first) + 5) / 1000}`);
      await page.locator("input[type=file]").setInputFiles(`${FIXTURES}/frames/${name}`);
      const shows = async (n) => {
        await until(`frame ${n} shows`, async () => await shownFrame(page) === n);
        await until(
          `the playhead is on it`,
          async () => await playheadMs(page) === startOf[name](n),
        );
      };
      await shows(first);
      const expected = [];
      for (let n = first + 1; n <= first + 9; n++) {
        await press(page, `ArrowRight Digit${n - first}`);
        await shows(n);
        expected.push({ at: startOf[name](n), pos: 10 * (n - first) });
      }
      await press(page, "Control+ArrowLeft ArrowLeft*7");
      await shows(first - 4);
      await press(page, "Shift+ArrowLeft*2");
      expected[0].at = startOf[name](first - 1);
      assert.equal(await edited(page), pairs(expected));

      await press(page, "Space");
      await until("it plays", async () => await shownFrame(page) > first);
      await press(page, "Escape");
      await until(
        "the playhead is on the frame that shows",
        async () => await playheadMs(page) === startOf[name](await shownFrame(page)),
      );
    });
  }

  for (const hasWebCodecs of [true, false]) {
    await t.step(`the waveform is where the sound is, WebCodecs: ${hasWebCodecs}`, async () => {
      const page = await browser.newPage();
      if (!hasWebCodecs) {
        await page.context().route(/media\.worker/, async (route) => {
          const body = `delete self.AudioDecoder;${await (await route.fetch()).text()}`;
          await route.fulfill({ body, contentType: "text/javascript" });
        });
      }
      await open(undefined, "?t=20", page);
      await page.locator("input[type=file]").setInputFiles(`${FIXTURES}/frames/variable-rate.mp4`);
      const loudTimes = () =>
        graphOf(page).evaluate((canvas) => {
          const { data } = canvas.getContext("2d").getImageData(0, 50, canvas.width, 1);
          const columns = [...Array(canvas.width).keys()].filter((x) => data[4 * x + 3] > 250);
          return columns.map((x) => 15_000 + 10_000 * x / canvas.width);
        });
      await until("the waveform is drawn", async () => (await loudTimes()).length);
      const times = await loudTimes();
      assert.ok(Math.abs(times[0] - 21_000) < 30, `It starts at ${times[0]}`);
      assert.ok(Math.abs(times.at(-1) - 21_200) < 30, `It ends at ${times.at(-1)}`);
      await page.close();
    });
  }

  await t.step("the keys edit, and each edit can be undone and redone", async () => {
    const page = await open({ actions: actions(STROKES) });
    const results = [STROKES];
    for (
      const [keys, expected] of [
        ["ArrowUp*2 Numpad7", "1000:0 2000:70 3000:0 4000:100 5000:0"],
        ["Shift+ArrowUp", "1000:0 2000:71 3000:0 4000:100 5000:0"],
        ["Shift+ArrowRight", "1000:0 2033:71 3000:0 4000:100 5000:0"],
        ["KeyI", "1000:0 2033:29 3000:0 4000:100 5000:0"],
        ["KeyE", "1000:0 2000:29 3000:0 4000:100 5000:0"],
        ["Control+ArrowRight End", "1000:0 2200:29 3000:0 4000:100 5000:0"],
        ["ArrowUp*3 Home", "1000:0 2200:29 3000:0 4000:100 5000:0 6000:100"],
        ["ArrowDown*3 KeyR", "1000:0 3000:0 5000:0 6000:100"],
        ["Control+Alt+ArrowLeft Meta+KeyX", "5000:0 6000:100"],
        ["ArrowUp*2 Control+KeyV", "5000:0 6000:0 8000:0"],
        ["Control+Shift+KeyV", "1000:0 3000:0 5000:0 6000:0 8000:0"],
        ["Delete", "1000:0 3000:0 5000:0 6000:0"],
        ["KeyA Digit1", "1000:0 3000:0 5000:0 6000:0 8000:90"],
        ["ArrowRight Slash", "1000:0 3000:0 5000:0 6000:0 8000:90 8033:0"],
      ]
    ) {
      await press(page, keys);
      assert.equal(await edited(page), expected, keys);
      results.push(expected);
    }
    await press(page, `Control+KeyZ*${results.length - 1}`);
    assert.equal(await edited(page), STROKES);
    await press(page, "Control+KeyY Meta+Shift+KeyZ");
    assert.equal(await edited(page), results[2]);
  });

  await t.step(
    "it plays from the playhead, also from a time that was set before the script came",
    async () => {
      const page = await open({ actions: actions("0:0 900000:100") }, "?t=600");
      await press(page, "Space");
      await until("it plays", async () => await playheadMs(page) !== 600_000);
      assert.ok(await playheadMs(page) > 600_000);
    },
  );

  await t.step("keys go by their place on other layouts, and leave a field alone", async () => {
    const page = await open({ actions: actions("0:0") });
    const send = (init) =>
      page.evaluate((init) => dispatchEvent(new KeyboardEvent("keydown", init)), init);
    await send({ code: "Digit2", key: "é" });
    await send({ code: "KeyI", key: "ш" });
    assert.equal(await edited(page), "0:80");
    await send({ code: "KeyY", key: "z", ctrlKey: true });
    await page.getByRole("tab", { name: "Details" }).click();
    await page.getByLabel("Title").pressSequentially("Take 5");
    const { actions: list, metadata } = await downloaded(page);
    assert.deepEqual([pairs(list), metadata.title], ["0:20", "Take 5"]);
  });

  await t.step("the mouse adds, drags, and selects a span or a box", async () => {
    const page = await open({ actions: actions(STROKES) }, "?t=3");
    const at = await placesOf(page, 3000);
    await page.keyboard.down("Shift");
    await page.mouse.click(...at(6000, 40));
    await page.keyboard.up("Shift");
    await drag(page, at(2000, 100), at(2500, 80));
    assert.equal(await edited(page), "1000:0 2500:80 3000:0 4000:100 5000:0 6000:40");

    await drag(page, at(500, 50), at(3500, 50));
    await page.getByText("3 of 6 actions selected").waitFor();
    await drag(page, at(500, 60), at(5500, 104));
    await page.getByText("2 of 6 actions selected").waitFor();
    // The whole selection moves, and stops a frame short of its neighbours.
    await drag(page, at(4000, 100), at(7000, 90));
    assert.equal(await edited(page), "1000:0 2967:70 3000:0 4467:90 5000:0 6000:40");

    await page.mouse.click(...at(1500, 90));
    assert.equal(await playheadMs(page), 1500);
    await page.mouse.move(...at(6000, 40));
    await page.mouse.down();
    await page.mouse.move(...at(7000, 0), { steps: 2 });
    await press(page, "Escape");
    await page.mouse.up();
    assert.match(await edited(page), /6000:40$/);
  });

  await t.step("a press is called off when a key changes the lane under it", async () => {
    const script = { actions: actions(STROKES), axes: [{ id: "R1", actions: actions("0:5") }] };
    for (
      const [start, key, expected] of [
        [{ actions: script.actions }, "Digit5", "1000:0 2000:100 3000:50 4000:100 5000:0"],
        [script, "PageDown", STROKES],
      ]
    ) {
      const page = await open(start, "?t=3");
      const at = await placesOf(page, 3000);
      await page.mouse.move(...at(500, 70));
      await page.mouse.down();
      await press(page, key);
      await page.mouse.move(...at(2500, 70), { steps: 2 });
      await page.mouse.up();
      const saved = await downloaded(page);
      assert.deepEqual([pairs(saved.actions), saved.axes], [expected, start.axes]);
    }
  });

  await t.step("a finger can do the same at 360 px", async () => {
    const viewport = { width: 360, height: 740 };
    const phone = await browser.newPage({ viewport, hasTouch: true, isMobile: true });
    const page = await open({ actions: actions(STROKES) }, "?t=3", phone);
    let at = await placesOf(page, 3000);
    const session = await page.context().newCDPSession(page);
    async function swipe([x, y], [toX, toY]) {
      const send = (type, touchPoints) =>
        session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await send("touchStart", [{ x, y }]);
      await send("touchMove", [{ x: (x + toX) / 2, y: (y + toY) / 2 }]);
      await send("touchMove", [{ x: toX, y: toY }]);
      // A finger that leaves at speed throws the page, and the next tap only catches it.
      await page.waitForTimeout(100);
      await send("touchEnd", []);
    }
    await swipe(at(2000, 100), at(2000, 50));
    await button(page, "Add").tap();
    // Reaching the tools may have scrolled the page.
    at = await placesOf(page, 3000);
    await page.touchscreen.tap(...at(7000, 50));
    await button(page, "Select").tap();
    await swipe(at(2500, 75), at(5600, 75));
    await button(page, "Tops").tap();
    await button(page, "Delete").tap();
    await button(page, "30").tap();
    assert.equal(await edited(page), "1000:0 2000:50 3000:30 5000:0 7000:50");

    await button(page, "Pan").tap();
    const now = await placesOf(page, 3000);
    await swipe(now(7500, 90), now(4000, 90));
    await until("the timeline has moved", async () => await playheadMs(page) > 4000);
    await page.close();
  });

  await t.step("a step is previewed on the selection, and applied as one edit", async () => {
    const page = await open({ actions: actions(STROKES) }, "?t=3");
    const picture = async () => {
      await nextFrame(page);
      return graphOf(page).evaluate((canvas) => canvas.toDataURL());
    };
    await press(page, "Control+Alt+ArrowRight");
    await page.getByRole("tab", { name: "Steps" }).click();
    await page.getByLabel("Step", { exact: true }).selectOption("remap");
    const before = await picture();
    await page.getByLabel("Highest position").fill("60");
    assert.notEqual(await picture(), before);
    assert.equal(await edited(page), STROKES);
    await button(page, "Apply").click();
    assert.equal(await edited(page), "1000:0 2000:100 3000:0 4000:60 5000:0");
    await button(page, "Undo").click();
    assert.equal(await edited(page), STROKES);
  });

  await t.step("findings are stepped through, and mended for the chosen device", async () => {
    const page = await open({ actions: actions("1000:0 1250:100 9000:100 9100:0") });
    await page.getByRole("tab", { name: "Checks" }).click();
    const findings = page.getByRole("list", { name: "Findings" }).getByRole("listitem");
    const lists = (count) =>
      until(`${count} are listed`, async () => await findings.count() === count);
    await lists(1);
    await page.getByLabel("Device to check for").selectOption("handy-2");
    await lists(2);
    await button(page, "Next finding").click();
    assert.equal(await playheadMs(page), 1000);
    await press(page, "KeyN");
    assert.equal(await playheadMs(page), 9000);
    await page.getByText("Finding 2 of 2").waitFor();
    await page.getByText("With the step “Speed limit”").waitFor();
    await button(page, "Mend").click();
    assert.equal(await edited(page), "1000:0 1250:100 9000:66 9100:34");
    await lists(1);
  });

  await t.step("axes are lanes, and chapters and bookmarks can be undone", async () => {
    const script = { actions: actions(STROKES), axes: [{ id: "R1", actions: actions("0:5") }] };
    const page = await open(script, "?t=2");
    await press(page, "PageDown Digit9 KeyC KeyB");
    await page.getByRole("tab", { name: "Setup" }).click();
    await page.getByLabel("Active axis").selectOption({ label: "Add twist" });
    await button(page, "40").click();
    await page.getByRole("tab", { name: "Marks" }).click();
    await page.getByLabel("Name of the chapter").fill("Opening");
    await page.getByLabel("End", { exact: true }).fill("0:01");
    await press(page, "Enter");
    await page.getByText("A chapter must end after it starts.").waitFor();
    await page.getByLabel("End", { exact: true }).fill("4.5");
    const saved = await downloaded(page);
    assert.deepEqual(saved.axes.map(({ id, actions }) => `${id} ${pairs(actions)}`), [
      "R1 0:5 2000:90",
      "R0 2000:40",
    ]);
    assert.deepEqual(saved.metadata.chapters, [
      { name: "Opening", startTime: "00:00:02.000", endTime: "00:00:04.500" },
    ]);
    assert.deepEqual(saved.metadata.bookmarks, [{ name: "Bookmark 1", time: "00:00:02.000" }]);
    await press(page, "Control+KeyZ*7");
    const { axes, metadata } = await downloaded(page);
    assert.deepEqual([axes, metadata], [script.axes, { duration: 5 }]);
  });

  await t.step(
    "a long list of marks shows the playhead's chapter, and then a new mark",
    async () => {
      const chapters = Array.from({ length: 40 }, (_, i) => ({
        name: `Part ${i}`,
        startTime: `00:00:${10 + i}.000`,
        endTime: `00:00:${11 + i}.000`,
      }));
      const page = await open(
        { actions: actions("0:0 50000:100"), metadata: { chapters } },
        "?t=30.5",
      );
      const shows = (name) =>
        until(`${name} shows`, () =>
          page.getByRole("listitem", { name }).evaluate((item) => {
            const { x, y, height } = item.getBoundingClientRect();
            return item.contains(document.elementFromPoint(x + 20, y + height / 2));
          }));
      await page.getByRole("tab", { name: "Marks" }).click();
      await shows("Part 20");
      await press(page, "KeyB");
      await shows("Bookmark 1");
      await press(page, "KeyC");
      await shows("Chapter 41");
    },
  );

  await t.step("with a tempo grid, steps go by the beat", async () => {
    const page = await open(undefined, "?t=0.1");
    await page.getByRole("tab", { name: "Setup" }).click();
    await page.getByLabel("Beats a minute").fill("150");
    await button(page, "A beat is here").click();
    await press(page, "ArrowRight Digit9 ArrowRight*2 Digit1 KeyG ArrowRight Digit5");
    assert.equal(await edited(page), "500:90 1300:10 1333:50");
  });

  await t.step("a take away from the loop is recorded at the playhead", async () => {
    const page = await open({ actions: actions(STROKES) }, "?t=10");
    await press(page, "Control+KeyA KeyL");
    await graphOf(page).hover();
    await page.keyboard.down("KeyQ");
    await until("time has passed", async () => await playheadMs(page) > 10_500);
    await page.keyboard.up("KeyQ");
    assert.ok((await edited(page)).startsWith(`${STROKES} 10`));
  });

  for (const source of ["pointer", "gamepad"]) {
    await t.step(`a take from the ${source} is simplified, and is one step to undo`, async () => {
      const page = await open({ actions: actions("20000:50") });
      const at = await placesOf(page, 0);
      const hold = async (pos) => {
        if (source === "pointer") await page.mouse.move(...at(0, pos));
        else {
          await page.evaluate((tilt) => {
            navigator.getGamepads = () => [null, { axes: [0, tilt, 0, 0] }];
          }, 1 - pos / 50);
        }
        const fromMs = await playheadMs(page);
        if (fromMs) {
          await until("time has passed", async () => await playheadMs(page) > fromMs + 200);
        }
      };
      await hold(90);
      await page.keyboard.down("KeyQ");
      await until("it plays", () => playheadMs(page));
      await hold(90);
      await hold(10);
      await page.keyboard.up("KeyQ");
      await button(page, "Play").waitFor();
      const positions = (await downloaded(page)).actions.map(({ pos }) => pos);
      assert.deepEqual(positions, [90, 90, 10, 10, 50]);
      await press(page, "Control+KeyZ");
      assert.equal(await edited(page), "20000:50");
    });
  }
});
