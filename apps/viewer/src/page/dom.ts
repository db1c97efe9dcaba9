/** The element that index.html has for `selector`. */
export function find<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** Every element that index.html has for `selector`. */
export function findAll<Found extends Element = HTMLElement>(selector: string): Found[] {
  return Array.from(document.querySelectorAll<Found>(selector));
}

/** A new element. A string among the children is always text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Writes only what differs, since a screen reader speaks every write to a status. */
export function write(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
