import type { AnchorHTMLAttributes, ButtonHTMLAttributes, JSX } from "preact";
import { Icon, type IconName } from "./Icon.tsx";

const BASE = "inline-flex h-10 shrink-0 items-center justify-center gap-2 rounded-lg text-sm " +
  "font-medium whitespace-nowrap transition-colors disabled:opacity-50 disabled:cursor-not-allowed";
const LOOKS = {
  primary: "bg-accent text-on-accent hover:opacity-90",
  plain: "border bg-card hover:bg-well",
  quiet: "hover:bg-well",
  selected: "bg-well text-accent ring-1 ring-inset ring-accent",
  stop: "bg-danger text-on-accent hover:opacity-90",
};

interface Looks {
  look?: keyof typeof LOOKS;
  icon?: IconName;
  /** Names a button that shows only its icon. */
  label?: string;
  class?: string;
}

function dress<P extends Looks & { children?: unknown }>(props: P): object {
  const { look = "plain", icon, label, children, ...rest } = props;
  return {
    title: label,
    "aria-label": label,
    ...rest,
    class: `${BASE} ${LOOKS[look]} ${children ? "px-4" : "w-10"} ${props.class ?? ""}`,
    children: [icon && <Icon key="icon" name={icon} />, children],
  };
}

export function Button(props: Looks & ButtonHTMLAttributes): JSX.Element {
  return <button type="button" {...dress(props)} />;
}

export function LinkButton(props: Looks & AnchorHTMLAttributes): JSX.Element {
  return <a {...dress(props)} />;
}

/** A button that stays pressed. */
export function ToggleButton(
  { pressed, ...props }: Looks & ButtonHTMLAttributes & { pressed: boolean },
): JSX.Element {
  return <Button {...props} look={pressed ? "selected" : props.look} aria-pressed={pressed} />;
}
