import type { ScriptData } from "../types.gen";
import { byId } from "./dom";

/** What the server tells the page. */
export const page: Readonly<ScriptData> = JSON.parse(byId("page-data").textContent ?? "");
