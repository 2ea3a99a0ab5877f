import { Checkbox, Field, makeStyles, SearchBox, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { matchKey } from "../../src/tables/cells";
import { t } from "../../src/text/language";
import { useFocusOn } from "../components/text-field";
import { useFirst } from "../components/use-first";

const useStyles = makeStyles({
  search: { maxWidth: "none" },
  list: { display: "grid", maxHeight: "300px", overflowY: "auto" },
});

interface BoatChecklistProps {
  /** A label for each boat, no two alike. */
  boats: readonly string[];
  ticked: ReadonlySet<string>;
  /** Shown until a boat is ticked. */
  problem?: string;
  onChange(ticked: ReadonlySet<string>): void;
}

/** Chooses some boats of a register. What is ticked stays so from one search to the next. */
export function BoatChecklist({ boats, ticked, problem, onChange }: BoatChecklistProps): ReactElement {
  const styles = useStyles();
  const [typed, setTyped] = useState("");
  const shownProblem = ticked.size === 0 ? problem : undefined;
  const search = useFocusOn<HTMLInputElement>(shownProblem);
  const matches = boats.filter((boat) => matchKey(boat).includes(matchKey(typed)));
  const [shown, more] = useFirst(matches, 50);
  const rest = matches.filter((boat) => !ticked.has(boat));

  function toggle(some: readonly string[]): void {
    const all = some.every((boat) => ticked.has(boat));
    onChange(new Set(all ? [...ticked].filter((boat) => !some.includes(boat)) : [...ticked, ...some]));
  }

  return (
    <>
      <Field validationMessage={shownProblem}>
        <SearchBox
          ref={search}
          className={styles.search}
          aria-label={t`Search`}
          placeholder={t`Name or sail number`}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
        />
      </Field>
      {matches.length === 0 ? (
        <Text role="status">
          {typed ? t`No boat matches "${typed}".` : t`The register has no boats yet.`}
        </Text>
      ) : (
        <div className={styles.list}>
          <Checkbox
            label={t`All (${matches.length})`}
            checked={rest.length === 0 || (rest.length < matches.length && "mixed")}
            onChange={() => toggle(matches)}
          />
          {shown.map((boat) => (
            <Checkbox key={boat} label={boat} checked={ticked.has(boat)} onChange={() => toggle([boat])} />
          ))}
          {more}
        </div>
      )}
    </>
  );
}
