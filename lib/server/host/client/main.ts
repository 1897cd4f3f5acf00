// The one script of every page. It runs in the browser.
import { hydrate } from "preact";
import "./client_nav_attribute.ts";
import { loadIslands } from "./islands.ts";
import { startNavigation } from "./navigation.ts";

loadIslands(document, hydrate).then((startIslands) => {
  startIslands();
  startNavigation();
});
