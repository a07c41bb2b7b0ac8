import { errorText } from "../worker/fault";
import { notify } from "./notice";

/** Waits for something that the user asked for, tells them if it fails, and resolves to whether it worked. */
export async function attempt(work: Promise<unknown>): Promise<boolean> {
  try {
    await work;
    return true;
  } catch (error) {
    notify(errorText(error), { failure: true, untilEdit: true });
    return false;
  }
}
