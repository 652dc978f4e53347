/** Elements are built from nodes and text, never from HTML, so a name cannot become markup. */

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    // The explorer's security policy forbids the attribute, but not the property.
    if (name === 'style') made.style.cssText = value;
    else made.setAttribute(name, value);
  }
  for (const child of children) if (child) made.append(child);
  return made;
}

export function all<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found[] {
  return Array.from(within.querySelectorAll<Found>(selector));
}

export function one<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

/** A custom property of the style sheet, as it applies to an element. */
export function styleOf(styled: Element, name: string): string {
  return getComputedStyle(styled).getPropertyValue(`--${name}`).trim();
}

let shown = new AbortController();

/** For a listener on the window or the document, which must go when the explorer shows another view. */
export function whileShown(): AddEventListenerOptions {
  return { signal: shown.signal };
}

export function leaveView(): void {
  shown.abort();
  shown = new AbortController();
}
