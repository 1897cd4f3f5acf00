/** Goes to a page as a click on a link does, so that the devices stay connected. */
export function goTo(href: string): void {
  const link = document.createElement("a");
  link.href = href;
  document.body.append(link);
  link.click();
  link.remove();
}
