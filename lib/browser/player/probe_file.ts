import { BlobSource } from "mediabunny";
import { type Codecs, probeCodecs } from "../../script/files/probe_media.ts";

/** The codecs of a local file. This module is large, so it is fetched on demand. */
export function probeFile(file: File): Promise<Codecs> {
  return probeCodecs(new BlobSource(file));
}
