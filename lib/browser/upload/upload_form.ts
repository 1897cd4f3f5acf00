/** A refusal from the server, with its message. */
export class UploadError extends Error {
  override readonly name = "UploadError";

  /** `retryAfterMs` is above 0 when the server only asks to wait. */
  constructor(message: string, readonly retryAfterMs: number) {
    super(message);
  }
}

/** Posts a form to the JSON API, reporting the share sent so far. Gives the reply. */
export function uploadForm<Reply>(
  path: string,
  form: FormData,
  onProgress: (share: number) => void,
  signal: AbortSignal,
): Promise<Reply> {
  // `fetch` cannot report the progress of an upload.
  const request = new XMLHttpRequest();
  request.open("POST", path);
  request.responseType = "json";
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener("abort", () => request.abort());
    request.onloadend = () => {
      const { status, response } = request;
      if (signal.aborted) return reject(signal.reason);
      if (status >= 200 && status < 300 && response) return resolve(response);
      const fallback = status
        ? `The server answered with status ${status}. Try again in a moment.`
        : "The upload did not get through. Check your connection and try again.";
      const retryAfterMs = status === 429
        ? 1000 * Number(request.getResponseHeader("Retry-After"))
        : 0;
      reject(new UploadError(response?.error?.message ?? fallback, retryAfterMs));
    };
    request.send(form);
  });
}
