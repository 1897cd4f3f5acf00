/**
 * Takes the user to a field of the page that holds something invalid, and gives whether there is
 * one. An action that is not the submit of a form asks this before it starts.
 */
export function reportInvalidField(): boolean {
  const input = globalThis.document?.querySelector<HTMLInputElement>(
    'input[aria-invalid="true"]:invalid',
  );
  input?.reportValidity();
  return !!input;
}
