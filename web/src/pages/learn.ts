/** Makes Learn's figures follow the reader. The page arrives with all of them drawn, and reads while the solver loads. */
import { mountCycle, mountStage } from "../learn/routes";
import { Section } from "../learn/section";
import { mountRelay, mountTwoWays } from "../learn/sliders";
import { mountSteps } from "../learn/steps";
import { isScripted } from "../saving/supported";
import { repeatEarlyClick } from "../ui/early-click";
import { Workers } from "../worker/client";

if (isScripted()) {
  const worker = new Workers().quick;
  const section = (id: string) => new Section(id, worker);
  mountRelay(section("relay"));
  mountTwoWays(section("widest"));
  mountCycle(section("cycles"));
  mountStage(section("hardness"), "gadgets");
  mountStage(section("shared-node"), "merged");
  mountSteps(section("algorithm"));
  repeatEarlyClick();
}
