/** Why input was refused. The JSON API reports it as `error.code`. */
export type InputErrorCode =
  | "invalid_json"
  | "unknown_format"
  | "ambiguous_format"
  | "several_scripts"
  | "file_error"
  | "no_actions"
  | "too_large"
  | "too_long"
  | "too_complex"
  | "too_many_actions"
  | "too_many_axes"
  | "invalid_label"
  | "invalid_recipe"
  | "invalid_parameter";

/** A file, recipe or option that cannot be used. Its message is written for the user. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(readonly code: InputErrorCode, message: string) {
    super(message);
  }
}

/** Runs `work`, and puts `subject` (a file or a step) in front of any refusal. */
export function naming<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || !subject) throw error;
    throw new InputError(error.code, `${subject}: ${error.message}`);
  }
}
