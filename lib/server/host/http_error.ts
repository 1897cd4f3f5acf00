/** As Fresh's class of this name: the only error that sets the status of an error page. */
export class HttpError extends Error {
  constructor(readonly status: number, message = "") {
    super(message);
  }
}
