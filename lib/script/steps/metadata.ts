import { LIMITS } from "../model/limits.ts";
import type { Funscript } from "../model/types.ts";
import { booleanOption, textOption } from "../options/options.ts";
import { defineStep } from "./step.ts";

const text = (label: string, advanced = true, maxLength: number = LIMITS.titleLength) =>
  textOption({ label, default: "", maxLength, advanced });

/** What stripping leaves: the motion and its places in time. */
const KEPT_METADATA = ["chapters", "bookmarks", "duration"];
const KEPT_KEYS = ["actions", "channels", "channel", "version", "inverted", "range"];

/** Sets the fields that are given and leaves the others, unless `strip` removes them first. */
export const metadata = defineStep({
  name: "metadata",
  label: "Title and tags",
  summary: "Edit or strip the description; chapters stay",
  wholeScript: true,
  options: {
    title: text("Title", false),
    creator: text("Creator", false),
    tags: text("Tags, with commas between", false, LIMITS.descriptionLength),
    strip: booleanOption({ label: "Remove all other text and editor leftovers", default: false }),
    performers: text("Performers, with commas between", true, LIMITS.descriptionLength),
    description: text("Description", true, LIMITS.descriptionLength),
    notes: text("Notes", true, LIMITS.descriptionLength),
    license: text("Licence"),
    type: text("Type"),
    script_url: text("Address of the script", true, 2000),
    video_url: text("Address of the video", true, 2000),
  },
  apply(script, { strip, ...fields }) {
    const given = Object.entries(fields).filter(([, value]) => value).map(([key, value]) => [
      key,
      key === "tags" || key === "performers"
        ? value.split(",").map((item) => item.trim()).filter(Boolean)
        : value,
    ]);
    const base = strip ? stripped(script) : script;
    return { ...base, metadata: { ...base.metadata, ...Object.fromEntries(given) } };
  },
});

function stripped(script: Funscript): Funscript {
  const pick = (from: object, keys: string[]): object =>
    Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)));
  const channels = Object.entries(script.channels ?? {})
    .map(([name, { actions }]) => [name, { actions }]);
  return {
    ...pick(script, KEPT_KEYS) as Funscript,
    ...script.channels && { channels: Object.fromEntries(channels) },
    metadata: { ...pick(script.metadata ?? {}, KEPT_METADATA) },
  };
}
