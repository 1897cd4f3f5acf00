// Where each of the browser's workers is served. The build bundles the files named here, and puts
// their addresses in place of these expressions. Fresh does not, so there this module would change.

export const TIMER_WORKER: URL | string = new URL(
  "../playback/timers/timer.worker.ts",
  import.meta.url,
);
export const CONVERTER_WORKER: URL | string = new URL(
  "./converter/jobs.worker.ts",
  import.meta.url,
);
export const MEDIA_WORKER: URL | string = new URL(
  "./editor/media/media.worker.ts",
  import.meta.url,
);
export const SURVEY_WORKER: URL | string = new URL("./editor/survey.worker.ts", import.meta.url);
