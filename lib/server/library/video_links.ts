import { stemOf } from "../../script/files/file_name.ts";
import type { State } from "../state.ts";
import { type DiskFile, fileNameOf, locationOf, type Variant, type Video } from "./model.ts";
import { keyOf, variantKey } from "./file_keys.ts";
import { heatmapVersion, posterVersion } from "./pictures/video_pictures.ts";
import { libraryOf } from "./requested_video.ts";

/** The addresses of a video and its files. They need no login, and each ends in a file's name. */
export interface VideoLinks {
  media: string;
  /** Gives a funscript. It takes `step` and `format`, as a catalog script's download does. */
  script(variant: Variant): string;
  /** Gives the file as it is. */
  subtitle(file: DiskFile): string;
  /** The poster with the heatmap on it; undefined when there is neither. */
  cover(): string | undefined;
}

/** The links of whoever asks, who must be the admin or hold a pass. An empty `origin` gives paths. */
export function videoLinks(state: State, video: Video, origin: string = state.origin): VideoLinks {
  const library = libraryOf(state);
  const base = `${origin}/media/${state.links.sign(state.viewer, video.id)}`;
  const encoded = (name: string): string => encodeURIComponent(name.toWellFormed());
  return {
    media: `${base}/${encoded(fileNameOf(video.path))}`,
    script: (variant) =>
      `${base}/scripts/${variantKey(variant)}/${encoded(stemOf(variant.files[0].name))}.funscript`,
    subtitle: (file) =>
      `${base}/subtitles/${keyOf(locationOf(file))}/${encoded(fileNameOf(file.path))}`,
    cover() {
      const version = [posterVersion(library, video), heatmapVersion(library, video)].join("");
      if (!version) return undefined;
      const picture = library.pictureBeside(video)?.path ?? ".png";
      const extension = library.pictures.hasFfmpeg ? "jpg" : picture.split(".").at(-1);
      return `${base}/cover/${version}.${extension}`;
    },
  };
}
