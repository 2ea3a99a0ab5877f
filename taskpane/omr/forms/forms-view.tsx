import { Button, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { OmrRecord } from "../../../src/omr/fields";
import { InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { inWords } from "../../../src/text/notes";
import { writeWorkbook } from "../../../src/xlsx/write/workbook";
import { Row, Stack } from "../../components/layout";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { WorkbookOffer } from "../../components/workbook-offer";
import { BoatPicker } from "../../registers/boat-picker";
import { pictureOf } from "../../registers/form/picture";
import { type RatedRegister, WithRatedRegister } from "../../registers/rated-register";
import { OMR_DRAWINGS } from "../diagrams";
import { OMR_REGISTER } from "../kind";
import { formsWorkbook } from "./forms";

async function formsFile(record: OmrRecord): Promise<Uint8Array> {
  const drawings = [...new Set(Object.values(OMR_DRAWINGS))];
  const pictures = await Promise.all(drawings.map((drawing) => pictureOf(drawing!)));
  return writeWorkbook(formsWorkbook({ record, pngOf: (drawing) => pictures[drawings.indexOf(drawing)] }));
}

function Forms({ register, boats }: RatedRegister): ReactElement {
  const task = useTask();
  const [index, setIndex] = useState<number>();
  const [made, setMade] = useState<{ bytes: Uint8Array; from: string }>();
  const boat = boats.find((each) => each.index === index);
  const record: OmrRecord = boat?.record ?? {};
  const from = JSON.stringify(record);

  function make(): void {
    task.run(t`Writing…`, async () => {
      // A cell that can't be read would look like one that was never measured.
      if (boat?.problems.length)
        throw new InputError(t`Mend her row first. ${inWords(boat.problems.map(({ note }) => note))}`);
      setMade({ bytes: await formsFile(record), from });
    });
  }

  return (
    <Stack>
      <Text>{t`Four pages with diagrams and lines to sign: hull and weight, mainsails, other sails, and the inventory. They are a workbook of their own, to print or to send to the measurer.`}</Text>
      <BoatPicker
        register={register}
        kind={OMR_REGISTER}
        value={index}
        onChange={setIndex}
        label={t`Fill them in for`}
        none={t`No boat: blank forms`}
      />
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={make}>{t`Make the forms`}</Button>
      </Row>
      <TaskStatus task={task} />
      {made?.from === from && (
        <WorkbookOffer
          name={[t`OMR forms`, record.boat ?? record.sail ?? ""].join(" ")}
          bytes={made.bytes}
          task={task}
        >
          {t`To print all four pages, open it and choose File, Print, Print Entire Workbook.`}
        </WorkbookOffer>
      )}
    </Stack>
  );
}

export default function FormsView(): ReactElement {
  return <WithRatedRegister kind={OMR_REGISTER}>{(rated) => <Forms {...rated} />}</WithRatedRegister>;
}
