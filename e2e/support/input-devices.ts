import type { Locator } from "@playwright/test";

/** How a person works a control. */
export type InputDevice = (control: Locator) => Promise<void>;

export const byMouse: InputDevice = (control) => control.click();
export const byTouch: InputDevice = (control) => control.tap();

export const byKeyboard: InputDevice = async (control) => {
  await tabTo(control);
  await control.page().keyboard.press("Enter");
};

/** Gives a control the focus with Tab and Shift+Tab, or with the arrow keys inside its tab list or menu. */
export async function tabTo(control: Locator): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    const key = await control.evaluate((target) => {
      const focused = document.activeElement;
      if (target === focused) return undefined;
      const group = target.closest("[role=tablist], [role=menu]");
      if (group?.contains(focused)) return group.role === "menu" ? "ArrowDown" : "ArrowRight";
      return target.compareDocumentPosition(focused) & Node.DOCUMENT_POSITION_FOLLOWING ? "Shift+Tab" : "Tab";
    });
    if (!key) return;
    await control.page().keyboard.press(key);
  }
  throw new Error(`the keyboard never reaches ${control}`);
}
