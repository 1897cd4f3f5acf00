import type { InputHTMLAttributes, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Option } from "@/lib/script/options/options.ts";
import { Input } from "./Field.tsx";

interface CheckedInputProps extends InputHTMLAttributes {
  option: Option;
  /** While there is one, the form around the input cannot be submitted. */
  error?: string;
}

/**
 * The input for a number or a text option. It is never of the type `number`, with which a browser
 * drops a typed comma and makes 1 of `0,1`.
 */
export function CheckedInput({ option, error, ...props }: CheckedInputProps): JSX.Element {
  const wrapper = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const input = wrapper.current!.querySelector("input")!;
    // The fields of a step that is switched off are hidden, and hold nothing up.
    input.setCustomValidity(error && !input.closest("[hidden]") ? error : "");
  });
  useEffect(() => {
    // A tap on a button can leave the focus in the field, and the number in it unfinished.
    const leave = ({ target }: Event): void => {
      const startsAction = target instanceof Element && target.closest("button, video");
      if (startsAction) wrapper.current?.querySelector("input")?.blur();
    };
    addEventListener("pointerdown", leave, { capture: true });
    return () => removeEventListener("pointerdown", leave, { capture: true });
  }, []);
  // The decimal keypad of an iPhone has no minus sign.
  const fitsKeypad = option.kind === "number" && option.min >= 0;
  return (
    <span ref={wrapper} class="contents">
      <Input
        {...props}
        type="text"
        inputMode={fitsKeypad ? "decimal" : undefined}
        autocomplete="off"
        maxLength={option.kind === "text" ? option.maxLength : undefined}
        aria-invalid={!!error}
        onInvalid={(event) => unfoldAround(event.currentTarget)}
      />
    </span>
  );
}

function unfoldAround(element: Element): void {
  const details = element.parentElement?.closest("details");
  if (!details) return;
  details.open = true;
  unfoldAround(details);
}
