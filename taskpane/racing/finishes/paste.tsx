import { Button, makeStyles, Select, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { Remark, Row, Section } from "../../components/layout";
import { NoteLine } from "../../components/note-list";
import { PasteBox } from "../../components/paste-box";
import type { Kind, Night } from "./night";
import { type PlannedLine, planList, readList } from "./pasted";
import { nameOf } from "./proposal";

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyle: "none" },
  item: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: "4px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    paddingBlock: "4px",
  },
  line: { display: "flex", flexWrap: "wrap", justifyContent: "space-between", columnGap: "8px" },
});

interface LineProps {
  night: Night;
  planned: PlannedLine;
  isChosen: boolean;
  onChoose(key: string): void;
}

function PreviewLine({ night, planned, isChosen, onChoose }: LineProps): ReactElement {
  const styles = useStyles();
  const { line, likely, boat, proposal, flag, isEntered } = planned;
  const isSettled = (proposal || isEntered) && !isChosen;
  const others = night.boats
    .filter((each) => !likely.includes(each))
    .sort((a, b) => Number(b.isOut) - Number(a.isOut));
  return (
    <li className={styles.item}>
      <div className={styles.line}>
        <Text weight={isSettled ? "regular" : "semibold"}>{isSettled ? nameOf(boat!) : line.text}</Text>{" "}
        <Text>{isEntered ? t`entered` : proposal?.text}</Text>
      </div>
      {flag && <NoteLine severity={proposal ? "information" : "warning"}>{flag}</NoteLine>}
      {!isSettled && line.result && (
        <Select
          size="small"
          aria-label={t`Boat for "${line.text}"`}
          select={{ style: { minWidth: 0, width: "100%" } }}
          value={isChosen ? (boat?.entry.key ?? "") : ""}
          onChange={(_, { value }) => onChoose(value)}
        >
          <option value="">{t`Leave this line out`}</option>
          {[...likely, ...others].map((each) => (
            <option key={each.entry.key} value={each.entry.key}>
              {likely.includes(each) ? t`Enter it for ${nameOf(each)}` : nameOf(each)}
            </option>
          ))}
        </Select>
      )}
    </li>
  );
}

interface PasteProps {
  night: Night;
  kind: Kind;
  text: string;
  onText(text: string): void;
  /** `left` has the lines that were left out. */
  onEnter(lines: PlannedLine[], left: string): void;
  onClose(): void;
}

/** A list of finishes, and what each of its lines would do. */
export function PasteList({ night, kind, text, onText, onEnter, onClose }: PasteProps): ReactElement {
  const styles = useStyles();
  const [choices, setChoices] = useState({ text, chosen: {} as Record<number, string> });
  const chosen = choices.text === text ? choices.chosen : {};
  const list = useMemo(() => attempt(() => readList(night, text, kind)), [night, text, kind]);
  const planned = list instanceof InputError ? [] : planList(night, list, chosen);
  const ready = planned.filter(({ proposal }) => proposal);
  const left = planned.filter(({ proposal, isEntered }) => !proposal && !isEntered);
  return (
    <div onKeyDown={({ key }) => key === "Escape" && onClose()}>
      <Section title={t`Paste a list`}>
        <PasteBox
          label={t`Sail numbers and times, in finishing order`}
          problem={list instanceof InputError ? list.message : undefined}
          autoFocus
          rows={5}
          value={text}
          onChange={onText}
        />
        <div role="status">
          {left.length > 0 && (
            <NoteLine severity="warning">{t`Lines that are left out unless you settle them below: ${left.length}.`}</NoteLine>
          )}
        </div>
        <Row>
          <Button
            appearance="primary"
            disabledFocusable={ready.length === 0}
            onClick={() => onEnter(ready, left.map(({ later }) => later).join("\n"))}
          >{t`Enter the finishes (${ready.length})`}</Button>
          <Button onClick={onClose}>{t`Close`}</Button>
        </Row>
        {planned.length === 0 && (
          <Remark>{t`One boat a line, with a tab, a comma or a space before her time or code.`}</Remark>
        )}
        <ul className={styles.list} aria-label={t`Preview`}>
          {planned.map((line, at) => (
            <PreviewLine
              key={at}
              night={night}
              planned={line}
              isChosen={at in chosen}
              onChoose={(key) => setChoices({ text, chosen: { ...chosen, [at]: key } })}
            />
          ))}
        </ul>
      </Section>
    </div>
  );
}
