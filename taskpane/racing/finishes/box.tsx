import { Button, Field, Input, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import { Timer20Regular } from "@fluentui/react-icons";
import {
  type KeyboardEvent,
  type ReactElement,
  type RefObject,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { t } from "../../../src/text/language";
import { Remark } from "../../components/layout";
import { NoteLine } from "../../components/note-list";
import { certainBoat, type Line, matcherOf, nearBoats, readLine, vocabularyOf } from "./line";
import type { Night, NightBoat } from "./night";
import { nameOf, type Progress, type Proposal, propose, resultText } from "./proposal";

const MOST_SHOWN = 6;

const useStyles = makeStyles({
  line: { display: "grid", gridTemplateColumns: "minmax(0, 1fr) auto", alignItems: "end", columnGap: "8px" },
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  stamp: { minWidth: 0, height: "40px" },
  below: { display: "flex", flexDirection: "column", rowGap: "4px" },
  option: {
    display: "flex",
    justifyContent: "space-between",
    columnGap: "8px",
    padding: "4px 8px",
    borderRadius: tokens.borderRadiusMedium,
    cursor: "pointer",
  },
  chosen: {
    backgroundColor: tokens.colorBrandBackground2,
    outline: `2px solid ${tokens.colorBrandStroke1}`,
    outlineOffset: "-2px",
    fontWeight: tokens.fontWeightSemibold,
  },
});

interface BoxProps {
  night: Night;
  progress: Progress;
  input: RefObject<HTMLInputElement>;
  text: string;
  onText(text: string): void;
  onEnter(boat: NightBoat, proposal: Proposal): void;
  onStamp(): void;
  onUndo(): void;
  onNewBoat(line: Line): void;
  onList(text: string): void;
}

/** Why Enter can do nothing yet; or else what it would do. */
function answerTo({ night, progress }: BoxProps, line: Line, boat: NightBoat | undefined): Proposal | string {
  if (line.boats.length === 0) {
    const near = nearBoats(night, line.query).slice(0, MOST_SHOWN).map(nameOf);
    const none = t`No entry fits "${line.query}". Press ↓ and Enter to add her.`;
    return near.length > 0 ? `${t`Is she ${near.join(" / ")}?`} ${none}` : none;
  }
  if (!boat) return t`${line.boats.length} boats fit. Choose with ↓ and ↑, or type more.`;
  if (!line.result)
    return /^(\d{1,3}|\d+[:. ]\d|\p{L}{1,2})$/u.test(line.rest)
      ? t`Go on: 4210, 19:42:10 or DNF.`
      : `${t`"${line.rest}" is no time or code.`} ${t`The usual codes are DNF, DNS, RET, DSQ, OCS, RDG for redress, OOD for duty and TLE for the time limit.`}`;
  const answer = propose(night, boat, line.result, progress, night.stamps);
  return typeof answer === "string" && !boat.isOut && !line.rest
    ? t`She has ${boat.rows.map(resultText).join("; ")} already.`
    : answer;
}

function Preview({
  boat,
  proposal,
  isAsked,
}: {
  boat: NightBoat;
  proposal: Proposal;
  isAsked: boolean;
}): ReactElement {
  const { text, elapsed, replaces, doubt, remark } = proposal;
  const question = [replaces && t`She has ${replaces} already.`, doubt].filter(Boolean).join(" ");
  const confirm = isAsked ? t`Press Enter again to confirm, or Esc.` : t`Press Enter twice to confirm.`;
  return (
    <>
      <Text weight="semibold">{`${boat.entry.boat || boat.label}: ${text}`}</Text>
      {elapsed && <Remark>{t`Elapsed ${elapsed}`}</Remark>}
      {remark && <NoteLine severity="information">{remark}</NoteLine>}
      {question && <NoteLine severity="warning">{`${question} ${confirm}`}</NoteLine>}
    </>
  );
}

/** The box that takes a boat and her result, with the boats that fit, and what Enter will do. */
export function FinishBox(props: BoxProps): ReactElement {
  const { night, progress, input, text, onText, onStamp } = props;
  const styles = useStyles();
  const id = useId();
  const match = useMemo(() => matcherOf(night), [night]);
  const line = readLine(text, match, vocabularyOf(night, progress.kind));
  /** The key of the boat that the arrows chose for a query. "" is the offer to add one. */
  const [picked, setPicked] = useState<{ query: string; key: string }>();
  const [isAsked, setAsked] = useState(false);
  const preview = useRef<HTMLDivElement>(null);
  useEffect(() => void preview.current?.scrollIntoView({ block: "nearest" }), [text, isAsked]);

  useEffect(() => {
    // Whatever is typed on the page belongs here, unless it is typed in another field.
    function redirect(event: globalThis.KeyboardEvent): void {
      const { key, target, ctrlKey, metaKey, altKey, repeat } = event;
      if (ctrlKey || metaKey || altKey) return;
      if (key === "*") {
        event.preventDefault();
        if (!repeat) onStamp();
      } else if (/^[\p{L}\d]$/u.test(key) && !(target as Element).matches("input, textarea"))
        input.current?.focus();
    }
    window.addEventListener("keydown", redirect);
    return () => window.removeEventListener("keydown", redirect);
  }, [input, onStamp]);

  const keys = text.trim() ? [...line.boats.map(({ entry }) => entry.key), ""] : [];
  const isPicked = picked?.query === line.query;
  const at = keys.indexOf((isPicked ? picked.key : certainBoat(line)?.entry.key)!);
  const boat = at < 0 ? undefined : line.boats.at(at);
  const isNew = at === line.boats.length;
  const answer = keys.length === 0 || isNew ? undefined : answerTo(props, line, boat);

  function pick(position: number): void {
    setPicked({ query: line.query, key: keys[position] });
    setAsked(false);
  }

  function type(typed: string): void {
    onText(typed);
    setAsked(false);
    if (!typed) setPicked(undefined);
  }

  function addBoat(): void {
    setPicked(undefined);
    props.onNewBoat(line);
  }

  function enter(): void {
    if (isNew) return addBoat();
    if (!answer) return;
    if (typeof answer === "string" || ((answer.replaces || answer.doubt) && !isAsked)) return setAsked(true);
    props.onEnter(boat!, answer);
    type("");
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, repeat, ctrlKey, metaKey } = event;
    const act = (
      {
        Enter: enter,
        ArrowDown: () => keys.length > 0 && pick((at + 1) % keys.length),
        ArrowUp: () => keys.length > 0 && pick(at <= 0 ? keys.length - 1 : at - 1),
        Escape: () => type(""),

        ...((ctrlKey || metaKey) && !text && { z: props.onUndo, Z: props.onUndo }),
      } as Record<string, (() => unknown) | undefined>
    )[key];
    if (!act || event.nativeEvent.isComposing) return;
    event.preventDefault();
    // A key that is held down confirms nothing.
    if (!repeat || key.startsWith("Arrow")) act();
  }

  const first = Math.max(0, Math.min(at, line.boats.length - 1) - MOST_SHOWN + 1);
  const option = (position: number, label: string, detail = ""): ReactElement => (
    <div
      key={keys[position]}
      id={`${id}-${position}`}
      role="option"
      aria-selected={position === at}
      className={mergeClasses(styles.option, position === at && styles.chosen)}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => (position === line.boats.length ? addBoat() : pick(position))}
    >
      <span>{label}</span> <span>{detail}</span>
    </div>
  );
  return (
    <div className={styles.below}>
      <div className={styles.line}>
        <Field
          className={styles.field}
          label={progress.kind === "place" ? t`Boat, in finishing order` : t`Boat, then time or code`}
        >
          <Input
            ref={input}
            size="large"
            role="combobox"
            autoComplete="off"
            spellCheck={false}
            aria-autocomplete="list"
            aria-expanded={keys.length > 0}
            aria-controls={keys.length > 0 ? id : undefined}
            aria-activedescendant={at < 0 ? undefined : `${id}-${at}`}
            placeholder={progress.kind === "place" ? "123" : "123 4210"}
            value={text}
            onChange={(_, { value }) => type(value)}
            onKeyDown={onKeyDown}
            onPaste={(event) => {
              const pasted = event.clipboardData.getData("text");
              if (!/\S\s*[\r\n]\s*\S/.test(pasted)) return;
              event.preventDefault();
              props.onList(pasted);
            }}
          />
        </Field>
        <Button
          className={styles.stamp}
          icon={<Timer20Regular />}
          aria-keyshortcuts="*"
          title={t`Stamp the present time (the key *)`}
          onClick={onStamp}
        >{t`Stamp`}</Button>
      </div>
      {keys.length > 0 && (
        <div id={id} role="listbox" aria-label={t`Boats that fit`}>
          {line.boats
            .slice(first, first + MOST_SHOWN)
            .map((each, shown) =>
              option(first + shown, nameOf(each), each.isOut ? each.entry.class : t`entered`),
            )}
          {(isNew || line.boats.length === 0) && option(line.boats.length, t`Add a late entry…`)}
        </div>
      )}
      <div ref={preview} className={styles.below} aria-live="polite">
        {typeof answer === "string" && (
          <NoteLine severity={isAsked ? "fault" : "information"}>{answer}</NoteLine>
        )}
        {typeof answer === "object" && <Preview boat={boat!} proposal={answer} isAsked={isAsked} />}
      </div>
    </div>
  );
}
