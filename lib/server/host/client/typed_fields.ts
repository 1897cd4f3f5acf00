// A browser gives back what was typed into a page on Back. Islands keep their own state.

const FIELDS = ":is(input:not([type=password], [type=file], [type=hidden]), textarea, select)";
const MOST_PAGES = 20;

type Typed = Pick<HTMLInputElement, "name" | "value" | "checked">;

const typedByPage = new Map<number, Typed[]>();

function fields(): HTMLInputElement[] {
  return [...document.querySelectorAll<HTMLInputElement>(`${FIELDS}:not([data-island] *)`)];
}

export function keepFields(page: number): void {
  typedByPage.set(page, fields().map(({ name, value, checked }) => ({ name, value, checked })));
  if (typedByPage.size > MOST_PAGES) typedByPage.delete([...typedByPage.keys()][0]);
}

export function restoreFields(page: number): void {
  const typed = typedByPage.get(page) ?? [];
  for (const [i, field] of fields().entries()) {
    if (typed[i]?.name !== field.name) continue;
    // A box keeps its tick only while it stands for the same thing: a list may have changed.
    if (!field.matches("[type=checkbox], [type=radio]")) field.value = typed[i].value;
    else if (field.value === typed[i].value) field.checked = typed[i].checked;
  }
}
