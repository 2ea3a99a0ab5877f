import { Text } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { racesWithResults } from "../../../src/publish/regatta";
import { raceTitle } from "../../../src/publish/titles";
import { basisOf } from "../../../src/scoring/methods/method";
import { describeRace } from "../../../src/scoring/race/describe";
import type { Sailing } from "../../../src/scoring/race/open";
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { readSailings } from "../../../src/scoring/regatta/sailings";
import { scoreRegatta } from "../../../src/scoring/regatta/score";
import { attempt, InputError } from "../../../src/tables/input-error";
import { inNaturalOrder } from "../../../src/tables/order";
import { t } from "../../../src/text/language";
import { replayRace } from "../../../src/whatif/replay/replay";
import { Failure } from "../../components/failure";
import { Remark, Stack } from "../../components/layout";
import { TextField } from "../../components/text-field";
import { WithRegatta } from "../../racing/use-regatta";
import { OptionChoice } from "../../components/option-choice";
import { Outcome } from "./outcome";
import { windOptions } from "./winds";

/** A boat, and the part of the race that her class sailed. */
interface Starter {
  label: string;
  index: number;
  sailing: Sailing;
}

function startersOf(input: RegattaInput, race: string): Starter[] {
  const starters = readSailings(input, race).flatMap((sailing) =>
    sailing.finishes.map(({ entry: { boat, sail } }, index) => ({
      label: [boat, sail].filter(Boolean).join(", "),
      index,
      sailing,
    })),
  );
  return inNaturalOrder(starters, ({ label }) => label);
}

function Trial({ starter, locked }: { starter: Starter; locked: boolean }): ReactElement {
  const [typed, setTyped] = useState("");
  const [wind, setWind] = useState("");
  const rating = useDeferredValue(typed.trim());
  const { race, finishes } = starter.sailing;
  const replay = useMemo(
    () => attempt(() => replayRace(starter.sailing, starter, rating, wind)),
    [starter, rating, wind],
  );
  // What is typed is at fault if the race can be replayed without it.
  const isTyped =
    replay instanceof InputError &&
    !(
      attempt(() => replayRace(starter.sailing, starter, "", race.method.hasCurves ? "" : wind)) instanceof
      InputError
    );
  const problem = isTyped ? replay.message : undefined;
  const winds = finishes[starter.index].entry.listed ? windOptions(race.method) : [];
  return (
    <>
      {!race.method.hasCurves ? (
        <TextField
          label={t`Trial rating`}
          hint={t`Blank keeps her own.`}
          value={typed}
          problem={problem}
          onChange={setTyped}
        />
      ) : (
        <TextField
          label={t`Scoring wind (kt)`}
          hint={t`Blank keeps the race's.`}
          inputMode="decimal"
          value={wind}
          problem={problem}
          onChange={setWind}
        />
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
        !problem && <Failure message={replay.message} />
      ) : (
        <>
          <Outcome replay={replay} tried={Boolean(rating || wind)} />
          <Remark>
            {[
              ...describeRace(replay),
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
  if (scored instanceof InputError) return <Failure message={scored.message} />;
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
      {found instanceof InputError && <Failure message={found.message} />}
      <OptionChoice
        label={t`Your boat`}
        options={[["", t`Choose a boat`], ...labels.map((label) => [label, label] as const)]}
        value={starter ? boat : ""}
        onChange={setBoat}
      />
      {/* A trial rating is kept from race to race, for as long as it means the same. */}
      {starter && (
        <Trial
          key={`${boat} ${starter.sailing.race.method.name} ${basisOf(starter.sailing.race.method)}`}
          starter={starter}
          locked={race.locked !== undefined}
        />
      )}
    </Stack>
  );
}

export default function ReplayView(): ReactElement {
  return <WithRegatta follows>{({ input }) => <RaceChoice input={input} />}</WithRegatta>;
}
