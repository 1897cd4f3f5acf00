/** Ends a request with a status, and with a message that is written for the user. */
export class HttpError extends Error {
  override readonly name = "HttpError";

  constructor(
    readonly status: number,
    /** For programs: the JSON API reports it as `error.code`. */
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

export class NotFound extends HttpError {
  constructor(message = "There is nothing at this address. Check the link.") {
    super(404, "not_found", message);
  }
}
