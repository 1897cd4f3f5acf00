import { type Browser, chromium } from "playwright-core";
import { findBrowser } from "./find_browser.ts";

/** A name for loopback that browsers do not trust, as they do not trust a home network. */
export const PLAIN_HOST = "deck.test";

/** Chromium heeds only the last `--disable-features`, so ours repeats those of Playwright's. */
const OFF_IN_PLAYWRIGHT = [
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "HttpsFirstBalancedModeAutoEnable",
  "LensOverlay",
  "MediaRouter",
  "PaintHolding",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "TcpPortRandomizationWin",
  "OptimizationHints",
  "NetworkTimeServiceQuerying",
  "AimEnabled",
  "PreconnectToSearch",
  "msForceBrowserSignIn",
  "msEdgeUpdateLaunchServicesPreferredVersion",
];

/** Pages of Chromium's own, and a process in reserve, cost a second of CPU for each new window. */
const UNSEEN_WORK = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "InitialWebUI",
  "WebUIReloadButton",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
];

/** A real browser that can resolve no name but loopback. */
export async function startChromium(): Promise<Browser> {
  return chromium.launch({
    ...await findBrowser(),
    args: [
      `--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
      "--disable-gpu",
      `--disable-features=${[...OFF_IN_PLAYWRIGHT, ...UNSEEN_WORK].join()}`,
    ],
  });
}
