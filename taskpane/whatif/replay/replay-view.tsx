import { Field, Input, Text } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { racesWithResults, raceTitle } from "../../../src/publish/regatta";
import { describeRace, scoreRace } from "../../../src/scoring/race/table";
import { basisOf } from "../../../src/scoring/regatta/locks";
import { raceInputs, type RegattaInput, scoreRegatta } from "../../../src/scoring/regatta/regatta";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { hasSingleNumbers, replayRace } from "../../../src/whatif/replay/replay";
import type { Sailed } from "../../../src/whatif/replay/retype";
import { Remark, Stack } from "../../components/layout";
import { Message } from "../../components/message";
import { WithRegatta } from "../../racing/use-regatta";
import { OptionChoice } from "../../components/option-choice";
import { Outcome } from "./outcome";
import { windOptions } from "./winds";

/** A boat, and the part of the race that her class sailed. */
interface Starter {
  label: string;
  index: number;
  sailed: Sailed;
}

function startersOf(input: RegattaInput, race: string): Starter[] {
  return raceInputs(input, race)
    .flatMap((sailed) =>
      scoreRace(sailed.finishes, sailed.race).map(({ index, record: { boat, sail } }) => ({
        label: [boat, sail].filter(Boolean).join(", "),
        index,
        sailed,
      })),
    )
    .sort((a, b) => a.label.localeCompare(b.label));
}

function Refusal({ error }: { error: InputError }): ReactElement {
  return (
    <div role="alert">
      <Message intent="error">{error.message}</Message>
    </div>
  );
}

function Trial({ starter, locked }: { starter: Starter; locked: boolean }): ReactElement {
  const [typed, setTyped] = useState("");
  const [wind, setWind] = useState("");
  const rating = useDeferredValue(typed.trim());
  const { race } = starter.sailed;
  const replay = useMemo(
    () => attempt(() => replayRace(starter.sailed, starter, rating, wind)),
    [starter, rating, wind],
  );
  const winds = race.ratings ? windOptions(race.method) : [];
  return (
    <>
      {hasSingleNumbers(race) ? (
        <Field label={t`Trial rating`} hint={t`Blank keeps her own.`}>
          <Input value={typed} onChange={(_, { value }) => setTyped(value)} />
        </Field>
      ) : (
        <Field label={t`Scoring wind (kt)`} hint={t`Blank keeps the race's.`}>
          <Input inputMode="decimal" value={wind} onChange={(_, { value }) => setWind(value)} />
        </Field>
      )}
      {winds.length > 0 && (
        <OptionChoice
          label={t`Wind range for the whole fleet`}
          options={[["", t`As it was scored`], ...winds]}
          value={wind}
          onChange={setWind}
        />
      )}
      {replay instanceof InputError ? (
        <Refusal error={replay} />
      ) : (
        <>
          <Outcome replay={replay} tried={Boolean(rating || wind)} />
          <Remark>
            {[
              ...describeRace(replay.race, []),
              locked ? t`The race was scored with its locked ratings, which stay as they are.` : "",
              t`Every boat keeps her elapsed time: a new sail may change her speed too.`,
            ].join(" ")}
          </Remark>
        </>
      )}
    </>
  );
}

function RaceChoice({ input }: { input: RegattaInput }): ReactElement {
  const [name, setName] = useState("");
  const [boat, setBoat] = useState("");
  const scored = useMemo(() => attempt(() => racesWithResults(scoreRegatta(input))), [input]);
  const races = scored instanceof InputError ? [] : scored;
  const race = races.find((each) => each.name === name) ?? races.at(-1);
  const found = useMemo(() => race && attempt(() => startersOf(input, race.name)), [input, race]);
  if (scored instanceof InputError) return <Refusal error={scored} />;
  if (!race || !found)
    return <Text>{t`This regatta has no scored race yet. Races shows what each one lacks.`}</Text>;
  const starters = found instanceof InputError ? [] : found;
  const starter = starters.find(({ label }) => label === boat);
  const labels = [...new Set(starters.map(({ label }) => label))];
  return (
    <Stack>
      <OptionChoice
        label={t`Race`}
        options={races.map((each) => [each.name, raceTitle(each.name)])}
        value={race.name}
        onChange={setName}
      />
      {found instanceof InputError && <Refusal error={found} />}
      <OptionChoice
        label={t`Your boat`}
        options={[["", t`Choose a boat`], ...labels.map((label) => [label, label] as const)]}
        value={starter ? boat : ""}
        onChange={setBoat}
      />
      {/* A trial rating is kept from race to race, for as long as it means the same. */}
      {starter && (
        <Trial
          key={`${boat} ${starter.sailed.race.method} ${basisOf(starter.sailed.race)}`}
          starter={starter}
          locked={race.locked || race.partlyLocked}
        />
      )}
    </Stack>
  );
}

export default function ReplayView(): ReactElement {
  return <WithRegatta follows>{({ input }) => <RaceChoice input={input} />}</WithRegatta>;
}
