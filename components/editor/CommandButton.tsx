import type { ComponentProps, JSX } from "preact";
import { type Command, runCommand } from "@/lib/browser/editor/commands/commands.ts";
import { keyParts } from "@/lib/browser/editor/commands/keys.ts";
import type { Editor } from "@/lib/browser/editor/editor.ts";
import { Button, ToggleButton } from "../Button.tsx";

export interface EditorProps {
  editor: Editor;
}

type CommandButtonProps = EditorProps & Omit<ComponentProps<typeof Button>, "command"> & {
  command: Command;
  /** For a command that turns something on and off. */
  pressed?: boolean;
};

/** The button of a command, with its key in its tooltip. Without an icon it shows the label. */
export function CommandButton(
  { editor, command, pressed, children, ...rest }: CommandButtonProps,
): JSX.Element {
  const { label, keys } = command;
  const props = {
    title: keys.length ? `${label} (${keyParts(keys[0]).join("+")})` : label,
    label: rest.icon && label,
    children: children ?? (rest.icon ? undefined : label),
    onClick: () => runCommand(editor, command),
    ...rest,
  };
  return pressed === undefined
    ? <Button {...props} />
    : <ToggleButton {...props} pressed={pressed} />;
}
