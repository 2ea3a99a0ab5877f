import { Button, Checkbox, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type Entry, boatLabel } from "../../../src/scoring/entries";
import { attempt, InputError } from "../../../src/tables/input-error";
import { pickColumns } from "../../../src/tables/results";
import { forPublishing, t } from "../../../src/text/language";
import { type Card, cockpitCard } from "../../../src/whatif/cockpit-card";
import { Failure } from "../../components/failure";
import { problemOfForm } from "../../components/field-error";
import { Remark, Row, Section, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { ResultView } from "../../components/result-view";
import { TaskStatus } from "../../components/task-status";
import { useTask } from "../../components/use-task";
import { createSheets } from "../../excel/create-sheets";
import { BoatChecklist } from "../../registers/boat-checklist";
import { cardSheet } from "./card-sheet";
import type { CardFleet } from "./fleets";
import { RaceFields, raceSettings, typedWarnings, usualRace } from "./race-fields";
import { OptionChoice } from "../../components/option-choice";

/** As many columns as fit the pane. The sheet has them all. */
const PREVIEWED = ["Boat", "Sail", "60 min", "120 min", "1 NM", "This race"];

function Preview({ card }: { card: Card }): ReactElement {
  const task = useTask();
  function write(): void {
    task.run(t`Writing the sheet…`, async (control) => {
      const { sheets } = await createSheets([cardSheet(card)], control);
      return t`The card is on the sheet "${sheets[0]}", ready to print.`;
    });
  }
  return (
    <>
      {card.warnings.length > 0 && <Message intent="warning">{card.warnings.join("\n")}</Message>}
      <Row>
        <Button appearance="primary" disabledFocusable={task.busy} onClick={write}>
          {t`Write a sheet to print`}
        </Button>
      </Row>
      {card.tables.map(({ heading, table }) => {
        const shown = PREVIEWED.filter((name) => table.columns.some(({ header }) => header === name));
        return (
          <Section key={heading} title={heading}>
            <ResultView label={heading} table={pickColumns(table, [shown])} />
          </Section>
        );
      })}
      <Remark>{card.lines.join(" ")}</Remark>
      <TaskStatus task={task} />
    </>
  );
}

export function CardForm({ fleet }: { fleet: CardFleet }): ReactElement {
  const [boat, setBoat] = useState("");
  const [race, setRace] = useState(() => usualRace(fleet));
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [ownClass, setOwnClass] = useState(true);
  const labels = [...fleet.boats.keys()];
  const own = fleet.boats.get(boat);
  // Her other certificates have her sail number and name too, and are no rivals.
  const others = labels.filter((label) =>
    (["sail", "boat"] as const).some((key) => fleet.boats.get(label)![key] !== own?.[key]),
  );
  const rivals = others.filter((label) => fleet.entered || ticked.has(label));

  function cardOf(entry: Entry): Card {
    const racing = [boat, ...rivals];
    const card = cockpitCard({
      entries: racing.map((label) => fleet.boats.get(label)!),
      settings: raceSettings(fleet, race),
      boat: boatLabel(entry),
      ownClass: fleet.entered && ownClass,
    });
    return { ...card, warnings: [...typedWarnings(fleet, race), ...card.warnings] };
  }
  const card = own && rivals.length > 0 ? attempt(() => forPublishing(() => cardOf(own))) : undefined;
  const problem = problemOfForm(card);
  const classes = new Set([...fleet.boats.values()].map(({ classKey }) => classKey));

  if (labels.length < 2) return <Text>{t`A card needs at least two boats.`}</Text>;
  return (
    <Stack>
      <OptionChoice
        label={t`Your boat`}
        options={[["", t`Choose a boat`], ...labels.map((label) => [label, label] as const)]}
        value={own ? boat : ""}
        onChange={setBoat}
      />
      <RaceFields fleet={fleet} race={race} onChange={setRace} />
      {fleet.entered && classes.size > 1 && (
        <Checkbox label={t`Only her own class`} checked={ownClass} onChange={() => setOwnClass(!ownClass)} />
      )}
      {!fleet.entered && (
        <Section title={t`Tick her rivals (${rivals.length})`}>
          <BoatChecklist boats={others} ticked={ticked} onChange={setTicked} />
        </Section>
      )}
      {problem && <Failure message={problem} />}
      {card && !(card instanceof InputError) && <Preview card={card} />}
    </Stack>
  );
}
