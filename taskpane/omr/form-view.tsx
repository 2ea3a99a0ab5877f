import type { ReactElement } from "react";
import { HCE_SHARE } from "../../src/omr/length";
import { netWeight, WEIGHING_FIELDS } from "../../src/omr/load-cells";
import { OMR } from "../../src/omr/rule";
import { rateCells } from "../../src/register/rate";
import { display } from "../../src/tables/display";
import type { Texts } from "../../src/tables/field-text";
import { t } from "../../src/text/language";
import { BoatForm } from "../registers/form/boat-form";
import { WithRegister } from "../registers/use-register";
import { OMR_DRAWINGS } from "./diagrams";
import { OMR_REGISTER } from "./kind";

function asideFor(key: string, texts: Texts): string | undefined {
  if (!["foc", "aoc", "wm", "tanks", "we"].includes(key)) return undefined;
  const { record, problems } = rateCells(OMR, texts, {});
  if (key === "foc" || key === "aoc")
    return record.loa ? t`Her HCE is ${display(HCE_SHARE * record.loa, 2)} m above the water.` : undefined;
  if (key === "we")
    return record.we && !texts.we ? t`Her weighed items give ${display(record.we)} kg.` : undefined;
  const net = problems.some((problem) => problem.key in WEIGHING_FIELDS) ? undefined : netWeight(record);
  return net === undefined ? undefined : t`The load cells give a WM of ${display(net)} kg.`;
}

export default function OmrFormView(): ReactElement {
  return (
    <WithRegister kind={OMR_REGISTER}>
      {(register, reload) => (
        <BoatForm
          kind={OMR_REGISTER}
          register={register}
          reload={reload}
          drawings={OMR_DRAWINGS}
          asideFor={asideFor}
        />
      )}
    </WithRegister>
  );
}
