import type { UserDocument } from "../document";
import { byId } from "./dom";

/** What the server tells the page: see web/templates/page.go. */
export interface PageData {
  /** The path that the site is served under, without a final slash. */
  base: string;
  static: string;
  nonce: string;
  embed: boolean;
  opening?: Opening;
}

export interface Opening {
  origin: "default" | "example" | "link";
  document: Partial<UserDocument>;
  preview?: unknown;
}

export const page: Readonly<PageData> = JSON.parse(byId("page-data").textContent ?? "");
