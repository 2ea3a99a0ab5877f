import { OMR } from "../../src/omr/rule";
import { rateRegister } from "../../src/register/rate";
import { METHODS } from "../../src/scoring/methods/list";
import { cellText } from "../../src/tables/cells";
import { fieldHeader } from "../../src/tables/field-text";
import { forPublishing, t } from "../../src/text/language";
import { measurementOf } from "../../src/whatif/measurements";
import { openSubject } from "../../src/whatif/open-subject";
import { round } from "../../src/maths/rounding";
import { addSampleFleet } from "../certificates/add-sample-fleet";
import { type Lead, leadsOf } from "../components/holding";
import type { Watch } from "../excel/batches";
import { createSheets } from "../excel/create-sheets";
import { showTable } from "../excel/tables";
import { OMR_CERTIFICATE } from "../omr/certificate-kind";
import { OMR_REGISTER } from "../omr/kind";
import { sampleOffer } from "../racing/new-regatta";
import { findRegattas, openRegatta } from "../racing/open-regatta";
import { showSheet } from "../racing/race-actions";
import { regattaSheets } from "../racing/regatta-sheets";
import { certificateOf } from "../registers/certificate/content";
import { certificateSheet } from "../registers/certificate/sheet";
import { createRegister } from "../registers/create-register";
import { findRegisters, type OpenRegister, openRegister } from "../registers/open-register";
import { today } from "../today";
import { findScenarios } from "../whatif/change/workbook";
import { scenariosSheet } from "../whatif/change/scenarios-sheet";
import { rememberBoat } from "../whatif/with-subject";

export interface Sample {
  message: string;
  next: Lead[];
  /** The id of its table. */
  subject?: string;
  formula?: string;
}

/** The place in the sample register of the boat that has every usual sail. */
const BOAT = 3;

async function sampleRegister(): Promise<OpenRegister | undefined> {
  const [, ...boats] = OMR_REGISTER.sample(today());
  const all = await Promise.allSettled(
    (await findRegisters(OMR_REGISTER)).map((ref) => openRegister(OMR_REGISTER, ref)),
  );
  const isSample = ({ cells }: OpenRegister): boolean =>
    boats[BOAT - 1].slice(0, 2).every((name) => cells[BOAT]?.map(cellText).includes(cellText(name)));
  return all.flatMap((each) => (each.status === "fulfilled" && each.value) || []).find(isSample);
}

/** A second click finds the first one's register. */
async function withSampleRegister(watch: Watch): Promise<{ register: OpenRegister; isNew: boolean }> {
  const found = await sampleRegister();
  if (!found) await createRegister(OMR_REGISTER, OMR_REGISTER.sample(today()), watch);
  return { register: found ?? (await sampleRegister())!, isNew: !found };
}

async function officer(watch: Watch): Promise<Sample> {
  const { register, isNew } = await withSampleRegister(watch);
  const boat = rateRegister(OMR, register.cells, OMR.readSettings(register.settings))[BOAT - 1]!;
  // It goes in no history, which may be a real register's.
  if (isNew)
    await createSheets(
      [
        forPublishing(() =>
          certificateSheet(certificateOf(OMR_CERTIFICATE, boat, register.settings, today()), 1),
        ),
      ],
      watch,
    );
  await showTable(register.ref);
  return {
    message: isNew
      ? t`The boats are rated under OMR on the sheet "${register.ref.sheet}", and one has her certificate on the last sheet.`
      : t`The boats are rated under OMR on the sheet "${register.ref.sheet}".`,
    subject: register.ref.id,
    next: leadsOf(
      [
        true,
        t`Reweigh a boat: choose her in the form, change her Weight, and see her rating move`,
        "omr-form",
      ],
      [true, t`Make the register's web page`, "omr-publish"],
      [true, t`Bring in your own boats`, "omr-bring"],
    ),
  };
}

async function scorer(watch: Watch): Promise<Sample> {
  const offer = sampleOffer(METHODS[0]);
  const find = async (): ReturnType<typeof findRegattas> =>
    (await findRegattas()).filter(({ name }) => name === offer.name);
  if ((await find()).length === 0) await createSheets(regattaSheets(offer), watch);
  const [found] = await find();
  await showSheet(await openRegatta(found), "REGATTA_STANDINGS");
  return {
    message: t`These are the standings of a made-up series. Its entries, races, finishes and results are on the sheets beside them.`,
    subject: found.id,
    next: leadsOf(
      [true, t`Correct a finish, or add a race`, "enter-finishes"],
      [true, t`Make the results' web page`, "publish"],
      [true, t`Start a regatta of your own`, "new-regatta"],
    ),
  };
}

async function owner(watch: Watch): Promise<Sample> {
  const { register } = await withSampleRegister(watch);
  const subject = openSubject(register.cells, { index: BOAT }, register.settings);
  const boatCell = String(subject.record.boat);
  const line = (name: string, key: string, change: (now: number) => number): [string, string, number] => {
    const { field, value, decimals } = measurementOf(subject, key);
    return [name, fieldHeader(field), round(change(value), decimals)];
  };
  const found = await findScenarios({ subject, kind: OMR_REGISTER, register, boatCell });
  if (found) await showTable(found.ref);
  else {
    const rows = [
      line(t`Longer boom`, "main.foot", (foot) => foot + 0.5),
      line(t`Larger spinnaker`, "spinnaker.size", (area) => area + 15),
    ];
    await createSheets([scenariosSheet(register, subject, boatCell, rows)], watch);
  }
  rememberBoat(OMR_REGISTER, register, BOAT);
  return {
    message: t`This is what two new sails would do to ${boatCell}'s OMR, and what each costs in seconds per hour.`,
    subject: register.ref.id,
    next: leadsOf(
      [true, t`Try a sail of your own on her`, "whatif-change"],
      [true, t`See which of her sails matters most`, "whatif-sweep"],
    ),
  };
}

async function fleet(watch: Watch): Promise<Sample> {
  const { sheet, formula } = await addSampleFleet(watch);
  return {
    message: t`The made-up boats and their FinRatings are on the sheet "${sheet}".`,
    formula,
    next: leadsOf(
      [true, t`Compare two of them`, "whatif-compare"],
      [true, t`Import real certificates`, "import"],
    ),
  };
}

export const SAMPLES = { officer, scorer, owner, fleet };
