import type { ComponentChildren, JSX } from "preact";

interface ActionFormProps {
  action: string;
  /** Sent along. One that is undefined is left out. */
  fields: Record<string, string | undefined>;
  /** Its button. */
  children: ComponentChildren;
}

/** A form that is only a button. */
export function ActionForm({ action, fields, children }: ActionFormProps): JSX.Element {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return (
    <form method="post" action={action} class="contents">
      {given.map(([name, value]) => <input key={name} type="hidden" name={name} value={value} />)}
      {children}
    </form>
  );
}
