// A headset tells scripts apart by their paths, so a download may end in any name.
export { handler } from "../download.ts";
