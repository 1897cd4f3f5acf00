import type { JSX } from "preact";
import { counted } from "@/lib/script/model/wording.ts";
import { Notice } from "../Notice.tsx";

/** Says what the change did that has led back to a list. */
export function OutcomeNotice({ url: { searchParams } }: { url: URL }): JSX.Element {
  return <Notice tone="good">{outcomeOf(searchParams)}</Notice>;
}

function outcomeOf(query: URLSearchParams): string | undefined {
  const count = (name: string): string => counted(Number(query.get(name)) || 0, "script");
  if (query.get("deleted") === "") return "The script is deleted.";
  if (query.has("deleted")) return `Deleted ${count("deleted")}.`;
  if (query.get("changed") === "0") return "The selected scripts were like that already.";
  if (query.has("changed")) return `Changed ${count("changed")}.`;
}
