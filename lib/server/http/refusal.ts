import { HttpError } from "../host/http_error.ts";

/** Ends a request with a status, and with a message that is written for the user. */
export class Refusal extends HttpError {
  override readonly name = "Refusal";

  constructor(
    status: number,
    /** For programs: the JSON API reports it as `error.code`. */
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(status, message);
  }
}

export class NotFound extends Refusal {
  constructor(message = "There is nothing at this address. Check the link.") {
    super(404, "not_found", message);
  }
}
