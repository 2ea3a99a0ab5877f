import { refusal } from "../support/functions";
import { finratingFleet } from "../../functions/finrating";
import { finratingClasses, finratingDeadline, finratingEntries } from "../../functions/finrating-entries";
import { raceResults } from "../../functions/race";
import { dayOf } from "../../src/tables/dates";
import { gridOf, recordsOf } from "../support/tables";

// Made-up boats.
const aava = { Ref: "A1", Sail: "FIN-1", Boat: "Aava", FinRating: 0.95, Issued: "2026-05-01", CDL: 9 };
const dh = { ...aava, Ref: "A2", Family: "DH", FinRating: 0.94 };
const ns = { ...aava, Ref: "A3", Family: "NS", FinRating: 0.91 };
const bora = { ...aava, Ref: "B1", Sail: "FIN-2", Boat: "Bora", FinRating: 0.9501, CDL: 8 };
const old = { ...aava, Ref: "A0", Issued: "2025-12-31", FinRating: 0.97 };
const reissue = { ...aava, Ref: "A4", Issued: "2026-05-20", FinRating: 0.96 };
const namesake = { ...bora, Sail: "FIN-1" };
const types = gridOf([{ Type: "Tiira 22", FinRating: 0.78 }]);
const settingsOf = (more = {}) => Object.entries({ "First start": "2026-06-13 11:00", ...more });
const open = { "DH allowed": "yes", "Non-spinnaker allowed": "yes" };
const asDh = { Family: "DH", Notified: "2026-06-09 11:00" };
const asNs = { ...asDh, Family: "non-spinnaker" };
const tiira = { Sail: "FIN-7", Type: "tiira 22" };

function list(entries, settings = {}, certificates: Record<string, unknown>[] = [aava, dh, ns, bora]) {
  return recordsOf(finratingEntries(gridOf(entries), settingsOf(settings), gridOf(certificates), types));
}

test.each([
  ["this year's certificate", {}, {}, [aava], "yes", 0.95, /^$/],
  ["last year's certificate", {}, {}, [old], "no", "", /from 2025, not 2026/],
  ["last year's beside this year's", {}, {}, [old, aava], "yes", 0.95, /^$/],
  ["last year's, with a type", { Type: "Tiira 22" }, {}, [old], "check", 0.78, /from 2025/],
  ["an undated certificate", {}, {}, [{ ...aava, Issued: "" }], "check", 0.95, /no date/],
  ["one of each family", {}, {}, [dh, aava, ns], "yes", 0.95, /^$/],
  ["two of one family", {}, {}, [aava, reissue], "no", "", /A1 \(FinRating 0.9500, 2026-05-01\); A4 \(.*Ref/],
  ["the older of two by Ref", { Ref: "A1" }, {}, [aava, reissue], "yes", 0.95, /^ⓘ.*A4/],
  ["DH, 96 hours before", asDh, open, undefined, "yes", 0.94, /^$/],
  ["DH where not allowed", asDh, { "Non-spinnaker allowed": "yes" }, undefined, "no", "", /allow DH/],
  ["DH a minute late", { ...asDh, Notified: "2026-06-09 11:01" }, open, undefined, "no", "", /under 96/],
  ["DH on the last day", { ...asDh, Notified: "2026-06-09" }, open, undefined, "check", 0.94, /times/],
  ["DH without notice", { Family: "DH" }, open, undefined, "check", 0.94, /96 hours/],
  ["non-spinnaker", asNs, open, undefined, "yes", 0.91, /^$/],
  ["non-spinnaker where not allowed", asNs, { "DH allowed": "yes" }, undefined, "no", "", /non-spinnaker/],
  ["non-spinnaker late", { ...asNs, Notified: "2026-06-10" }, open, undefined, "no", "", /under 96/],
  ["a table boat", tiira, { Method: "FinRating ToD" }, undefined, "yes", 0.78, /^$/],
  ["a table boat as DH", { ...tiira, ...asDh }, open, undefined, "no", "", /can't race as DH/],
  ["a table boat under PCS", tiira, { Method: "ORC PCS" }, undefined, "no", "", /needs a certificate/],
  ["a certificate under PCS", {}, { Method: "ORC PCS" }, undefined, "yes", 0.95, /^$/],
  ["a certificate and a type", { Type: "Tiira 22" }, {}, undefined, "yes", 0.95, /not her type/],
  ["an unknown boat", { Sail: "FIN-7" }, {}, undefined, "no", "", /No certificate/],
  ["a shared sail number", {}, {}, [aava, namesake], "no", "", /Give Boat or Ref/],
  ["a shared sail number and a name", { Boat: "bora" }, {}, [aava, namesake], "yes", 0.9501, /^$/],
  ["another boat's Ref", { Ref: "B1" }, {}, undefined, "check", 0.9501, /same boat/],
])("%s", (_, entry, settings, certificates, Eligible, FinRating, note) => {
  expect(list([{ Sail: "fin 1", ...entry }], settings, certificates)).toMatchObject([
    { Eligible, FinRating, Notes: expect.stringMatching(note) },
  ]);
});

test("a boat entered twice races once", () => {
  expect(list([{ Sail: "FIN-1" }, { Sail: "1" }]).map((row) => row.Eligible)).toEqual(["yes", "no"]);
});

const entries = [{ Sail: "FIN-1" }, { Sail: "FIN-2" }, tiira, { Sail: "FIN-1", ...asDh }];

test.each([
  [{ "Class limits": "0.95, 0.9" }, ["B", "A", "C", "DH"]],
  [{ "Class limits": "0,9; 0,95" }, ["B", "A", "C", "DH"]],
  [{ "Class limits": 8, "Class by": "CDL" }, ["A", "B", "No CDL", "DH"]],
  [{ Classes: 2 }, ["A", "A", "B", "DH"]],
])("classes by %j", (settings, classes) => {
  expect(list(entries, { ...open, ...settings }).map((row) => row.Class)).toEqual(classes);
});

test("the classes state their limits, and limits of the wrong kind are refused", () => {
  const classes = (more) => finratingClasses(gridOf(entries), settingsOf(more), gridOf([aava, bora]), types);
  expect(classes({ "Class limits": 0.95 }).slice(1)).toEqual([
    ["A", "FinRating", 0.95, "", 1, "FIN-2"],
    ["B", "FinRating", "", 0.95, 2, "FIN-1, FIN-7"],
  ]);
  expect(refusal(() => classes({ "Class limits": 9 }))).toMatch(/Check Class by/);
  expect(refusal(() => classes({ "Class limits": "fast" }))).toMatch(/Write different numbers/);
});

test("the list is due 6 hours before the first start", () => {
  expect(finratingDeadline(settingsOf())).toBeCloseTo(dayOf(2026, 6, 13) + 5 / 24, 8);
  expect(refusal(() => finratingDeadline([]))).toMatch(/First start/);
});

test("FINRATING_FLEET classes and checks by the same settings", () => {
  const settings = Object.entries({ Year: 2026, "Class limits": 0.95 });
  expect(
    finratingFleet(gridOf([aava, bora, old, dh]), settings, [["Class, CDL, Eligible"]]).slice(1),
  ).toEqual([
    ["B", 9, "yes"],
    ["A", 8, "yes"],
    ["", 9, "no"],
    ["", 9, "no"],
  ]);
});

test("a whole entry list gives a race its ratings", () => {
  const entries = gridOf([{ Sail: "FIN-1" }, tiira]);
  const ratings = finratingEntries(entries, settingsOf(), gridOf([aava]), types);
  const finishes = gridOf(["FIN-1", "FIN-7"].map((Sail) => ({ Sail, Elapsed: "1:00:00" })));
  const results = recordsOf(raceResults(finishes, [["Method", "FinRating ToT"]], ratings));
  expect(results.map((row) => row["Corrected (s)"])).toEqual([0.78 * 3600, 0.95 * 3600]);
});
