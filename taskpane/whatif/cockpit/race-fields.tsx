import type { ReactElement } from "react";
import { methodNamed } from "../../../src/scoring/methods/list";
import type { Method } from "../../../src/scoring/methods/method";
import { type ScoringSettings, SETTING_FIELDS } from "../../../src/scoring/settings";
import { readField } from "../../../src/tables/fields";
import { attempt } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { atField, problemAt } from "../../components/field-error";
import { type Option, OptionChoice } from "../../components/option-choice";
import { TextField } from "../../components/text-field";
import { windOptions } from "../replay/winds";
import type { CardFleet } from "./fleets";

/** What the owner says of the race that the card is for. */
export interface CardRace {
  method: Method;
  wind: string;
  knots: string;
  course: string;
  distance: string;
  spinnaker: string;
}

export function usualRace({
  methods: [method],
  usual: { wind = "base", course, distance, spinnaker = true },
}: CardFleet): CardRace {
  return {
    method,
    wind: typeof wind === "number" ? "base" : wind,
    knots: String(typeof wind === "number" ? wind : 12),
    course: course && course !== "constructed" ? course : "all purpose",
    distance: String(distance ?? ""),
    spinnaker: spinnaker ? "yes" : "no",
  };
}

/** The fleet's settings, with the owner's in place of its own. Throws an InputError for a number that can't be read. */
export function raceSettings(
  { usual }: CardFleet,
  { method, wind, knots, course, distance, spinnaker }: CardRace,
): ScoringSettings {
  const fields = SETTING_FIELDS;
  return {
    ...usual,
    method,
    course: readField(fields.course, course),
    spinnaker: readField(fields.spinnaker, spinnaker),
    wind: method.hasCurves
      ? atField("knots", () => readField(fields.wind, knots))
      : readField(fields.wind, method.winds && wind),
    distance: method.byDistance ? atField("distance", () => readField(fields.distance, distance)) : undefined,
    abandoned: false,
  };
}

/** A rating that is typed in the entries is for the regatta's own wind range, course and sails. */
export function typedWarnings(fleet: CardFleet, race: CardRace): string[] {
  const usual = usualRace(fleet);
  const wind = race.method.winds ? race.wind : "base";
  const typed = [...fleet.boats].filter(([, entry]) => entry.typed.rating);
  const isUsual = wind === usual.wind && race.course === usual.course && race.spinnaker === usual.spinnaker;
  if (typed.length === 0 || isUsual) return [];
  const names = typed.map(([label]) => label).join("; ");
  return [
    t`These ratings are typed in the entries, and stay as they are whatever you choose here: ${names}.`,
  ];
}

type Typed = Exclude<keyof CardRace, "method">;

interface RaceFieldsProps {
  fleet: CardFleet;
  race: CardRace;
  onChange(race: CardRace): void;
}

export function RaceFields({ fleet, race, onChange }: RaceFieldsProps): ReactElement {
  const { method } = race;
  const settings = attempt(() => raceSettings(fleet, race));
  const choice = (key: Typed, label: string, options: Option[]): ReactElement => (
    <OptionChoice
      label={label}
      options={options}
      value={race[key]}
      onChange={(value) => onChange({ ...race, [key]: value })}
    />
  );
  const number = (key: Typed, label: string, hint?: string): ReactElement => (
    <TextField
      label={label}
      hint={hint}
      inputMode="decimal"
      value={race[key]}
      problem={problemAt(settings, key)}
      onChange={(text) => onChange({ ...race, [key]: text })}
    />
  );
  const methods = fleet.methods.map(({ name, byDistance }): Option => [
    name,
    byDistance ? t`By distance (${name})` : t`By elapsed time (${name})`,
  ]);
  const winds = fleet.listed ? windOptions(method) : [];
  const sails: Option[] = [
    ["yes", t`With spinnaker`],
    ["no", t`Non-spinnaker`],
  ];
  const courses: Option[] = [
    ["all purpose", t`All purpose`],
    ["windward/leeward", t`Windward/leeward`],
    ["coastal", t`Coastal`],
  ];
  return (
    <>
      <OptionChoice
        label={t`Allowances`}
        options={methods}
        value={method.name}
        onChange={(name) => onChange({ ...race, method: methodNamed(name)! })}
      />
      {winds.length > 0 && choice("wind", t`Wind range`, winds)}
      {method.ratedBy?.includes("course") && fleet.listed && choice("course", t`Course`, courses)}
      {method.ratedBy?.includes("spinnaker") && fleet.listed && choice("spinnaker", t`Ratings`, sails)}
      {method.hasCurves && number("knots", t`Scoring wind (kt)`)}
      {method.byDistance && number("distance", t`Distance (NM)`, t`Leave it blank if the course isn't set.`)}
    </>
  );
}
