import { MEGABYTE } from "../../script/model/limits.ts";
import { formatCount } from "../../script/model/wording.ts";
import { NotFound, Refusal } from "../http/refusal.ts";

export function noSuchScript(): Refusal {
  return new NotFound("No script has this link. It may have been deleted.");
}

export function noSuchRevision(revision: number): Refusal {
  return new NotFound(`This script has no revision ${revision}. It may have been deleted.`);
}

export function catalogFull(limitBytes: number, fileName?: string): Refusal {
  const limit = formatCount(limitBytes / MEGABYTE);
  const message = `The catalog is full; its storage limit is ${limit} MB. Ask its admin.`;
  return new Refusal(413, "storage_full", fileName ? `${fileName}: ${message}` : message);
}
