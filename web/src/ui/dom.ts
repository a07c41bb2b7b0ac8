/** Strings become text nodes, so users' text can never turn into markup. */
export type Child = Node | string | false | null | undefined;

type Attributes = Record<string, string | number | boolean | undefined>;

/** Makes an element. An attribute that is false or undefined is left out. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) made.setAttribute(name, value === true ? "" : String(value));
  }
  fill(made, ...children);
  return made;
}

/** Replaces an element's content. */
export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

/** Finds an element that the page's template always holds. */
export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no element #${id}`);
  return found as Found;
}

/** One of the symbols in web/templates/icons.templ. */
export function icon(name: string): SVGSVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(namespace, "use")).setAttribute("href", `#icon-${name}`);
  return svg;
}

export interface ButtonOptions {
  icon?: string;
  /** Shows the icon alone, and keeps the label for screen readers and as a tooltip. */
  iconOnly?: boolean;
  look?: "primary" | "quiet";
}

export function button(label: string, action: () => unknown, options: ButtonOptions = {}): HTMLButtonElement {
  const hidden = options.iconOnly ? label : undefined;
  const made = element(
    "button",
    { type: "button", class: `button ${options.look ?? ""}`, "aria-label": hidden, title: hidden },
    options.icon && icon(options.icon),
    !options.iconOnly && label,
  );
  made.addEventListener("click", () => action());
  return made;
}

/** Whether a key press belongs to a text field, and so is no shortcut. */
export function isTyping(event: Event): boolean {
  const target = event.target;
  return target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));
}
