import { type ReactElement, useCallback } from "react";
import { SUPPLIED } from "../../src/phrf/classes";
import type { Texts } from "../../src/tables/field-text";
import { t } from "../../src/text/language";
import { useAnswer } from "../components/use-answer";
import { BoatForm } from "../registers/form/boat-form";
import type { RatedRegister } from "../registers/rated-register";
import { WithRegister } from "../registers/use-register";
import { suppliedBy } from "./class-list";
import { openClassList } from "./classes";
import { PHRF_DRAWINGS } from "./diagrams";
import { PHRF_REGISTER } from "./kind";

function asideFor(key: string, texts: Texts): string | undefined {
  const figure = texts[SUPPLIED[key as keyof typeof SUPPLIED]];
  return figure ? t`Her class has ${figure}.` : undefined;
}

function Form({ register, reload }: Omit<RatedRegister, "boats">): ReactElement {
  const list = useAnswer(openClassList, register);
  const lookUp = useCallback((texts: Texts) => (list ? suppliedBy(list.cells, texts.design) : {}), [list]);
  return (
    <BoatForm
      kind={PHRF_REGISTER}
      register={register}
      reload={reload}
      drawings={PHRF_DRAWINGS}
      lookUp={lookUp}
      asideFor={asideFor}
    />
  );
}

export default function PhrfFormView(): ReactElement {
  return (
    <WithRegister kind={PHRF_REGISTER}>
      {(register, reload) => <Form register={register} reload={reload} />}
    </WithRegister>
  );
}
