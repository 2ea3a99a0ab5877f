import { Button, Link, makeStyles, Text, tokens } from "@fluentui/react-components";
import { ArrowUndo16Regular } from "@fluentui/react-icons";
import {
  type ReactElement,
  type ReactNode,
  useDeferredValue,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { dateOf, hasResults } from "../../../src/scoring/regatta/open";
import { attempt, unlessRefused } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { Remark, Row, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { NoteLine, NoteList } from "../../components/note-list";
import { today } from "../../today";
import { FinishBox } from "./box";
import type { RowChange } from "./changes";
import type { Desk, DeskState } from "./desk";
import { DeskStatus } from "./desk-status";
import { LateEntryForm, StartsForm } from "./forms";
import { BoatResult, Entered, Stamps, StillOut } from "./lists";
import { looseRowChanges } from "./loose-rows";
import type { Kind, Night } from "./night";
import { raceOutcome } from "./outcome";
import { PasteList } from "./paste";
import { nameOf, progressOf, stampChange, timeText } from "./proposal";
import { startsOf } from "./starts";

const useStyles = makeStyles({
  last: {
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    background: tokens.colorNeutralBackground3,
  },
  // It takes no room, but stays in the page: screen readers announce changes only in a region they know.
  idle: { position: "absolute" },
});

type Panel = { name: "start" | "list" } | { name: "entrant"; query: string; rest: string };

interface RaceEntryProps {
  desk: Desk;
  state: DeskState;
  night: Night;
  kind: Kind;
  kindChoice: ReactNode;
  /** What is seldom needed, below the rest. */
  children: ReactNode;
}

function secondsNow(): number {
  const now = new Date();
  return now.getHours() * 3600 + now.getMinutes() * 60 + now.getSeconds();
}

/** Everything for entering the finishes of one race. */
export function RaceEntry({ desk, state, night, kind, kindChoice, children }: RaceEntryProps): ReactElement {
  const styles = useStyles();
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [list, setList] = useState("");
  const [panel, setPanel] = useState<Panel>();
  const [undone, setUndone] = useState("");
  const race = night.race.name;
  useEffect(() => {
    // The page gives its heading the focus as it opens, which may be just after this.
    const timer = setTimeout(() => panel || box.current?.focus());
    return () => clearTimeout(timer);
  }, [panel, night.regatta.races.length]);

  // Scoring a long season must not hold up the next key.
  const scored = useDeferredValue(night);
  const outcome = useMemo(
    () => unlessRefused(attempt(() => raceOutcome(scored.regatta.input, scored.race.name))),
    [scored],
  );

  const last = state.done.at(-1);
  const steps = state.done.filter((step) => step.race === race);
  const entered = steps.flatMap(({ boats = [] }) => boats);
  const guess = steps.filter(({ guessesHour }) => guessesHour).at(-1);
  const lastBoat =
    last?.race === race &&
    last.boats?.length === 1 &&
    scored.boats.find(({ entry }) => entry.key === entered.at(-1));
  const loose = useMemo(() => looseRowChanges(night), [night]);
  const starts = startsOf(night);
  const lacksStart = kind === "finish" && starts.some(({ isMissing }) => isMissing);
  const given = starts.filter((start) => start.text).map((start) => `${start.name} ${start.text}`.trim());

  function enter(said: string, changes: RowChange[], boats?: string[], guessesHour?: boolean): void {
    desk.enter({ text: said, changes, race, boats, guessesHour });
    setUndone("");
    if (!panel) box.current?.focus();
  }

  function undo(): void {
    const step = desk.undo();
    setUndone(step ? t`Undone: ${step.text}` : t`There is nothing to undo.`);
    box.current?.focus();
  }

  function stamp(): void {
    const seconds = secondsNow();
    enter(t`Stamped ${timeText(seconds)}`, [stampChange(night, seconds)]);
  }

  const close = (): void => setPanel(undefined);
  return (
    <Stack>
      {steps.length === 0 && hasResults(night.race) && Math.floor(dateOf(night.race) ?? 0) !== today() && (
        <Message intent="warning">
          {t`Race ${race} has results already, and what you enter changes them. For a new race, choose Add a race.`}
        </Message>
      )}
      {lacksStart || panel?.name === "start" ? (
        <StartsForm
          key={race}
          night={night}
          starts={starts}
          takesFocus={panel?.name === "start"}
          onDone={(changes) => {
            if (changes.length > 0) enter(t`The start of race ${race} is set`, changes);
            close();
          }}
        />
      ) : (
        kind === "finish" && (
          <Text>
            {t`Start: ${given.join(", ")}`}{" "}
            <Link inline onClick={() => setPanel({ name: "start" })}>{t`Change the start`}</Link>
          </Text>
        )
      )}
      <FinishBox
        night={night}
        progress={progressOf(night, kind, entered)}
        input={box}
        text={text}
        onText={setText}
        onEnter={(boat, { text: result, changes, guessesHour }) =>
          enter(`${nameOf(boat)}: ${result}`, changes, [boat.entry.key], guessesHour)
        }
        onStamp={stamp}
        onUndo={undo}
        onNewBoat={({ query, rest }) => {
          setText("");
          setPanel({ name: "entrant", query, rest });
        }}
        onList={(pasted) => {
          setList(pasted);
          setPanel({ name: "list" });
        }}
      />
      {panel?.name === "entrant" && (
        <LateEntryForm
          night={night}
          query={panel.query}
          onCancel={() => {
            setText(`${panel.query} ${panel.rest}`.trim());
            close();
          }}
          onAdd={(changes, label) => {
            enter(t`${label} is now an entry`, changes);
            setText(`${label} ${panel.rest}`);
            close();
          }}
        />
      )}
      <DeskStatus desk={desk} state={state} />
      <div role="status" className={last || undone ? styles.last : styles.idle}>
        {undone ||
          (lastBoat && !lastBoat.isOut ? <BoatResult boat={lastBoat} outcome={outcome} /> : last?.text)}
      </div>
      {guess && (
        <NoteLine severity="information">
          {t`The hour was guessed for ${guess.text}, and the next boats follow it. If it is wrong, undo and type the hour.`}
        </NoteLine>
      )}
      {panel?.name === "list" && (
        <PasteList
          night={night}
          kind={kind}
          text={list}
          onText={setList}
          onClose={close}
          onEnter={(lines, left) => {
            const changes = lines.flatMap(({ proposal }) => proposal!.changes);
            enter(
              t`Finishes from a list: ${lines.length}`,
              changes,
              lines.map(({ boat }) => boat!.entry.key),
            );
            setList(left);
            if (!left) close();
          }}
        />
      )}
      <Row>
        <Button
          size="small"
          icon={<ArrowUndo16Regular />}
          aria-keyshortcuts="Control+Z"
          disabledFocusable={!last}
          onClick={undo}
        >{t`Undo`}</Button>
        <Button
          size="small"
          onClick={() => setPanel({ name: "entrant", query: "", rest: "" })}
        >{t`Late entry`}</Button>
        <Button size="small" onClick={() => setPanel({ name: "list" })}>{t`Paste a list`}</Button>
        {kindChoice}
      </Row>
      {last && (
        <Remark>
          {state.waiting.length > 0
            ? t`Not yet in the workbook: ${state.waiting.length}.`
            : t`Everything is in the workbook.`}
        </Remark>
      )}
      {lacksStart && last && <NoteLine severity="warning">{t`A start is missing. Type it above.`}</NoteLine>}
      {loose.length > 0 && (
        <Message intent="warning">
          {t`Rows on the sheet that have no race, or have the time in the sail number's cell: ${loose.length}.`}{" "}
          <Link
            inline
            onClick={() => enter(t`Rows put in race ${race}: ${loose.length}`, loose)}
          >{t`Put them in race ${race}`}</Link>
        </Message>
      )}
      <Stamps
        stamps={night.stamps}
        onDrop={({ cells, seconds }) =>
          enter(t`Removed the stamp ${timeText(seconds)}`, [{ part: "finishes", from: cells }])
        }
      />
      <StillOut boats={night.boats} />
      <NoteList notes={outcome?.notes ?? []} />
      <Entered boats={scored.boats} outcome={outcome} />
      {children}
    </Stack>
  );
}
