import { Button, makeStyles, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { boatName } from "../../src/register/find-boat";
import { type Overridden, overriddenBoats, releaseEdit } from "../../src/register/release";
import { type AnyRule, stepOf } from "../../src/register/rule";
import { display } from "../../src/tables/display";
import { localHeading } from "../../src/tables/headings";
import { localName, t } from "../../src/text/language";
import { Remark, Row, Section } from "../components/layout";
import { nameBoats } from "../components/name-boats";
import { TaskStatus } from "../components/task-status";
import { useFirst } from "../components/use-first";
import { useTask } from "../components/use-task";
import { editRegister } from "./edit-register";
import type { RegisterKind } from "./kind";
import { readInputs } from "./open-register";
import type { RatedRegister } from "./rated-register";

const BOATS_AT_FIRST = 5;

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyleType: "none" },
  boat: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    columnGap: "8px",
    paddingBlock: "4px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "& button": { flexShrink: 0 },
  },
  facts: { display: "flex", flexDirection: "column", minWidth: 0 },
});

/** Such as "RL 8.15, RW 1672". */
function figuresOf({ fields }: AnyRule, { boat, keys }: Overridden): string {
  return keys
    .map((key) => `${localName(fields[key].header)} ${display(boat.record[key] as number)}`)
    .join(", ");
}

/** Such as "OMR 0.770 → 0.781". */
function movesOf(rule: AnyRule, { boat, released }: Overridden): string {
  const moves = rule.ratings.map((header) => {
    const { value, format } = stepOf(rule, header);
    const [before, after] = [boat.result, released].map((result) =>
      display((result ? value(result) : undefined) ?? "–", format),
    );
    return before === after
      ? t`${localHeading(header)} stays ${before}`
      : `${localHeading(header)} ${before} → ${after}`;
  });
  return moves.join(", ");
}

/** The boats whose rating doesn't follow their measurements, each with a button that lets it. */
export function Overrides({
  kind,
  register,
  boats,
  reload,
}: RatedRegister & { kind: RegisterKind }): ReactElement {
  const styles = useStyles();
  const task = useTask();
  const { rule } = kind;
  const settings = useMemo(() => rule.readSettings(register.settings), [rule, register]);
  const all = useMemo(() => overriddenBoats(rule, boats, settings), [rule, boats, settings]);
  const [shown, more] = useFirst(all, BOATS_AT_FIRST);

  function release(chosen: readonly Overridden[]): void {
    task.run(t`Releasing…`, async (control) => {
      try {
        await editRegister(
          kind,
          register.ref,
          releaseEdit(rule, await readInputs(register), settings, chosen),
          control,
        );
      } finally {
        await reload();
      }
      const names = nameBoats(chosen.map(({ boat }) => boatName(boat.record)));
      const done = t`Now rated from the measurements: ${names}.`;
      return chosen.length > 1 ? done : `${done} ${t`Released: ${figuresOf(rule, chosen[0])}.`}`;
    });
  }

  return (
    <>
      {all.length > 0 && (
        <Section title={t`Overrides (${all.length})`}>
          <Remark>{t`These figures are used in place of the measurements. Releasing empties their cells, and moves the rating as shown.`}</Remark>
          <ul className={styles.list}>
            {shown.map((each) => (
              <li key={each.boat.index} className={styles.boat}>
                <div className={styles.facts}>
                  <Text weight="semibold">{boatName(each.boat.record)}</Text>
                  <Text size={200}>{figuresOf(rule, each)}</Text>
                  <Text size={200}>{movesOf(rule, each)}</Text>
                </div>
                <Button
                  size="small"
                  aria-label={t`Release ${boatName(each.boat.record)}`}
                  disabledFocusable={task.busy}
                  onClick={() => release([each])}
                >{t`Release`}</Button>
              </li>
            ))}
          </ul>
          {more}
          {all.length > 1 && (
            <Row>
              <Button disabledFocusable={task.busy} onClick={() => release(all)}>{t`Release all`}</Button>
            </Row>
          )}
        </Section>
      )}
      {task.state.phase !== "idle" && <TaskStatus task={task} />}
    </>
  );
}
