/** A page that shows where the simulated device is, for watching sync work without hardware. */
export const WATCH_PAGE = `<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="color-scheme" content="light dark">
<title>Simulated Handy</title>
<body style="font: 16px system-ui; display: grid; justify-items: center; gap: 1em; margin: 2em">
<h1>Simulated Handy</h1>
<div style="width: 80px; height: 300px; padding-bottom: 40px; border-radius: 12px; background: #8883">
  <div id="slider" style="height: 40px; border-radius: 12px; background: #6f84d6"></div>
</div>
<p id="text"></p>
<script type="module">
  while (true) {
    const { position, timeMs } = await (await fetch("/state")).json();
    slider.style.translate = "0 " + 3 * (100 - position) + "px";
    text.textContent = timeMs === undefined ? "Still" : "Playing at " + (timeMs / 1000).toFixed(1) + " s";
    await new Promise(requestAnimationFrame);
  }
</script>`;
