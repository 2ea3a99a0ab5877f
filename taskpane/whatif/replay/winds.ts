import type { Method } from "../../../src/scoring/methods/method";
import { translate } from "../../../src/text/language";
import type { Option } from "../../components/option-choice";

/** The wind ranges that a method has a number for. */
export function windOptions({ winds = {} }: Method): Option[] {
  return Object.entries(winds).map(([wind, name]) => [wind, translate(name)]);
}
