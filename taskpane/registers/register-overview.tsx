import { Button, Text } from "@fluentui/react-components";
import { type ComponentType, type ReactElement } from "react";
import type { RatedBoat } from "../../src/register/rate";
import { stepOf } from "../../src/register/rule";
import { BOAT, stepColumn } from "../../src/register/tables";
import { NOTES, tabulate } from "../../src/tables/results";
import { t } from "../../src/text/language";
import { Row, Section } from "../components/layout";
import { Message } from "../components/message";
import { ResultView } from "../components/result-view";
import { TaskStatus } from "../components/task-status";
import { useTask } from "../components/use-task";
import { showReference } from "../excel/references";
import { showTable } from "../excel/tables";
import { Caveats } from "./caveats";
import { FoldedSails } from "./folded-sails";
import type { RegisterKind } from "./kind";
import { NewRegister } from "./new-register";
import type { OpenRegister } from "./open-register";
import { Overrides } from "./overrides";
import { useRatedBoats } from "./rated-register";
import { type Reload, WithRegister } from "./use-register";

/** Each boat's name, ratings and notes, those without a rating first. */
function Ratings({
  kind: { rule },
  boats,
}: {
  kind: RegisterKind;
  boats: readonly RatedBoat[];
}): ReactElement {
  if (boats.length === 0)
    return <Text>{t`There are no boats yet. Type the first in the table's empty row.`}</Text>;
  const [unrated, rated] = [boats.filter(({ result }) => !result), boats.filter(({ result }) => result)];
  const ratings = rule.ratings.map((header) => stepColumn(stepOf(rule, header)));
  return (
    <>
      <Text>{t`Boats with a rating: ${rated.length} of ${boats.length}.`}</Text>
      <ResultView
        label={t`Ratings`}
        table={tabulate<RatedBoat>([BOAT, ...ratings, NOTES], [...unrated, ...rated])}
      />
    </>
  );
}

interface OverviewProps {
  kind: RegisterKind;
  register: OpenRegister;
  reload: Reload;
  /** What the rule has to say about its register, above the ratings. */
  Notice?: ComponentType<{ register: OpenRegister; reload: Reload }>;
}

function Overview({ kind, register, reload, Notice }: OverviewProps): ReactElement {
  const task = useTask();
  const boats = useRatedBoats(kind, register);
  const { ref, settingsReference } = register;
  const go = (show: () => Promise<void>) => (): void => task.run(t`Opening the sheet…`, show);
  return (
    <>
      <Row>
        <Button onClick={go(() => showTable(ref))}>{t`Show the register`}</Button>
        {settingsReference && (
          <Button onClick={go(() => showReference(settingsReference))}>{t`Show the settings`}</Button>
        )}
      </Row>
      {Notice && <Notice register={register} reload={reload} />}
      {typeof boats === "string" ? (
        <Message intent="error">{boats}</Message>
      ) : (
        <>
          <Caveats kind={kind} register={register} boats={boats} />
          <Ratings kind={kind} boats={boats} />
          <Overrides kind={kind} register={register} boats={boats} reload={reload} />
        </>
      )}
      {kind.foldable && <FoldedSails kind={kind} register={register} reload={reload} task={task} />}
      <Section title={t`Start another register`}>
        <NewRegister kind={kind} task={task} onCreated={reload} />
      </Section>
      <TaskStatus task={task} />
    </>
  );
}

/** Creates a rule's register, or shows the one that the workbook has. */
export function RegisterOverview({ kind, Notice }: Pick<OverviewProps, "kind" | "Notice">): ReactElement {
  return (
    <WithRegister kind={kind}>
      {(register, reload) => <Overview kind={kind} register={register} reload={reload} Notice={Notice} />}
    </WithRegister>
  );
}
