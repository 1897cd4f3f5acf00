/** What `POST /api/scripts` answers, as far as pages use it. */
export interface Uploaded {
  id: string;
  title: string;
  warnings: string[];
}

/** Posts a script to the catalog, reporting the share sent so far. Throws the server's message. */
export function uploadForm(
  form: FormData,
  onProgress?: (share: number) => void,
  signal?: AbortSignal,
): Promise<Uploaded> {
  // `fetch` cannot report the progress of an upload.
  const request = new XMLHttpRequest();
  request.open("POST", "/api/scripts");
  request.responseType = "json";
  request.upload.onprogress = ({ loaded, total }) => onProgress?.(loaded / total);
  return new Promise((resolve, reject) => {
    signal?.addEventListener("abort", () => request.abort());
    request.onloadend = () => {
      if (signal?.aborted) return reject(signal.reason);
      if (request.status === 201) return resolve(request.response);
      const fallback = request.status
        ? `The server answered with status ${request.status}. Try again in a moment.`
        : "The upload did not get through. Check your connection and try again.";
      reject(new Error(request.response?.error?.message ?? fallback));
    };
    request.send(form);
  });
}
