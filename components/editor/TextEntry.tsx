import type { InputHTMLAttributes, JSX } from "preact";
import { useState } from "preact/hooks";
import { Input } from "../Field.tsx";

interface TextEntryProps extends Pick<InputHTMLAttributes, "class" | "aria-label" | "maxLength"> {
  value: string;
  multiline?: boolean;
  /** Called with changed text when the field is left, or on Enter, so that it is one step to undo. */
  onCommit(text: string): void;
}

/** A field for text that belongs to the script. It shows `value` again once it has committed. */
export function TextEntry({ value, multiline, onCommit, ...rest }: TextEntryProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const textIn = (event: Event): string => (event.currentTarget as HTMLInputElement).value;
  const props = {
    ...rest,
    value: typed ?? value,
    onInput: (event: Event) => setTyped(textIn(event)),
    onChange(event: Event): void {
      setTyped(undefined);
      if (textIn(event) !== value) onCommit(textIn(event));
    },
  };
  if (!multiline) {
    return (
      <Input
        type="text"
        {...props}
        onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
      />
    );
  }
  return (
    <textarea
      {...props}
      rows={3}
      class="rounded-lg border border-edge bg-card px-3 py-2 text-base font-normal sm:text-sm"
    />
  );
}
