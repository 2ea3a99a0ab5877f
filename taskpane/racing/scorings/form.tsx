import { Checkbox, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { boatLabel } from "../../../src/scoring/entries";
import { methodNamed } from "../../../src/scoring/methods/list";
import type { Method } from "../../../src/scoring/methods/method";
import { SYSTEMS } from "../../../src/scoring/progressive/systems";
import type { Regatta } from "../../../src/scoring/regatta/open";
import { SETTING_FIELDS } from "../../../src/scoring/settings";
import { inNaturalOrder } from "../../../src/tables/order";
import { localName, t } from "../../../src/text/language";
import { problemAt } from "../../components/field-error";
import { Remark } from "../../components/layout";
import { type Option, OptionChoice } from "../../components/option-choice";
import { TextField } from "../../components/text-field";
import { BoatChecklist } from "../../registers/boat-checklist";
import { isTimeOnTime } from "../regatta-columns";
import { canCopy, type Draft, listsScorings, ownHeaders, type RatingsFrom, suggestedName } from "./draft";
import { methodsFor, sharesRatings, usualRatings } from "./kinds";
import { usualName } from "./wording";

interface FormProps {
  regatta: Regatta;
  draft: Draft;
  onChange(change: Partial<Draft>): void;
}

/** Keeps a column's header apart from the other choices. */
const COLUMN = "column ";

function ratingOptions(regatta: Regatta, method: Method): Option[] {
  if (method.needsCertificates) return [];
  const options: (Option | false)[] = method.rating
    ? [
        sharesRatings(regatta, method) && ["same", t`The same as now`],
        canCopy(regatta, method) && ["copied", t`New column, from present ratings`],
        ["empty", t`New column, which I will fill in`],
      ]
    : [
        ["same", t`All boats`],
        ["empty", t`The boats that I tick`],
      ];
  return [
    ...options.filter((option) => option !== false),
    ...ownHeaders(regatta).map((header): Option => [COLUMN + header, t`The entries' column ${header}`]),
  ];
}

function RatingsChoice({ regatta, draft, onChange }: FormProps): ReactElement | null {
  const { method, ratings, marked } = draft;
  const options = ratingOptions(regatta, method);
  if (options.length === 0) return null;
  const labels = new Map(
    regatta.entries.map((entry) => [
      entry.key,
      `${regatta.labelOf(entry)} ${boatLabel(entry) === entry.boat ? "" : entry.boat}`.trim(),
    ]),
  );
  return (
    <>
      <OptionChoice
        label={method.rating ? t`Ratings` : t`Boats`}
        options={options}
        value={typeof ratings === "object" ? COLUMN + ratings.column : ratings}
        onChange={(value) =>
          onChange({
            ratings: value.startsWith(COLUMN)
              ? { column: value.slice(COLUMN.length) }
              : (value as RatingsFrom),
          })
        }
      />
      {!method.rating && ratings === "empty" && (
        <BoatChecklist
          boats={[...new Set(labels.values())]}
          ticked={new Set([...marked].map((key) => labels.get(key) ?? ""))}
          onChange={(ticked) =>
            onChange({ marked: new Set([...labels.keys()].filter((key) => ticked.has(labels.get(key)!))) })
          }
        />
      )}
    </>
  );
}

function ClassChoice({ regatta, draft: { classes }, onChange }: FormProps): ReactElement | null {
  const all = inNaturalOrder(
    new Map(regatta.entries.map((entry) => [entry.classKey, entry.class])).values(),
    String,
  );
  if (all.length < 2) return null;
  const toggle = (name: string): void =>
    onChange({ classes: all.filter((each) => classes.includes(each) !== (each === name)) });
  return (
    <div role="group" aria-label={t`Classes`}>
      <Text block>{t`Classes`}</Text>
      {all.filter(Boolean).map((name) => (
        <Checkbox key={name} label={name} checked={classes.includes(name)} onChange={() => toggle(name)} />
      ))}
      <div>
        <Remark>{t`Tick none for all.`}</Remark>
      </div>
    </div>
  );
}

/** Everything that makes a scoring. `outcome` is how trying it came out. */
export function ScoringForm({ outcome, ...props }: FormProps & { outcome: unknown }): ReactElement {
  const { regatta, draft, onChange } = props;
  const { method } = draft;

  function chooseMethod(chosen: Method): void {
    const keepsColumn = typeof draft.ratings === "object" && !chosen.needsCertificates;
    onChange({
      method: chosen,
      progressive: isTimeOnTime(chosen) ? draft.progressive : undefined,
      ratings: keepsColumn ? draft.ratings : usualRatings(regatta, chosen),
    });
  }

  return (
    <>
      <OptionChoice
        label={t`Method`}
        options={methodsFor(regatta).map(({ name }) => [name, localName(name)])}
        value={method.name}
        onChange={(name) => chooseMethod(methodNamed(name)!)}
      />
      {isTimeOnTime(method) && (
        <OptionChoice
          label={localName(SETTING_FIELDS.progressive.header)}
          options={[["", t`None: the ratings stay`], ...SYSTEMS.map(({ name }): Option => [name, name])]}
          value={draft.progressive ?? ""}
          onChange={(name) => onChange({ progressive: name || undefined })}
        />
      )}
      {method.hasCurves && (
        <OptionChoice
          label={localName(SETTING_FIELDS.course.header)}
          hint={t`A race's own Course comes first. Each race needs its Distance.`}
          options={[
            ["", t`As in the settings or the races`],
            ...SETTING_FIELDS.course.choices!.map((each): Option => [each, localName(each)]),
          ]}
          value={draft.course ?? ""}
          onChange={(course) => onChange({ course: course || undefined })}
        />
      )}
      <RatingsChoice {...props} />
      <ClassChoice {...props} />
      <TextField
        label={t`Races`}
        hint={t`Blank for all, or such as 1-6, or 7-, or 1, 3, 5.`}
        value={draft.races}
        problem={problemAt(outcome, "races")}
        onChange={(races) => onChange({ races })}
      />
      <TextField
        label={t`Name of the new scoring`}
        value={draft.name}
        placeholder={suggestedName(regatta, draft)}
        problem={problemAt(outcome, "name")}
        onChange={(name) => onChange({ name })}
      />
      {!listsScorings(regatta) && (
        <TextField
          label={t`Name of the present scoring`}
          value={draft.presentName}
          placeholder={usualName(regatta.settings)}
          onChange={(presentName) => onChange({ presentName })}
        />
      )}
    </>
  );
}
