/** The part of the scripts that the page loads only when one of these is opened. */
export { Dial } from "../dial";
export { SurveyPanel } from "./survey";
export { UpgradesPanel } from "./upgrades";
