/**
 * Makes a tab list work by click and arrow keys. Each tab has role="tab" and a data-value.
 * Returns the function that marks one tab as selected.
 */
export function connectTabs<Value extends string>(
  list: HTMLElement,
  choose: (value: Value) => void,
): (selected: Value) => void {
  const tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")];
  tabs.forEach((tab, index) => {
    tab.addEventListener("click", () => choose(tab.dataset.value as Value));
    tab.addEventListener("keydown", (event) => {
      const next = { ArrowRight: (index + 1) % tabs.length, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      tabs.at(next)?.focus();
      tabs.at(next)?.click();
    });
  });
  return (selected) => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab.dataset.value === selected);
      tab.tabIndex = tab.dataset.value === selected ? 0 : -1;
    }
  };
}
