import { boatFinder, boatName } from "../register/find-boat";
import { rateRow } from "../register/rate";
import { SETTING_FIELDS } from "../scoring/settings";
import { type Cell, type Grid, isErrorCell } from "../tables/cells";
import { matchHeader } from "../tables/headers";
import { InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { openTable, upright } from "../tables/read-table";
import { readSettings } from "../tables/settings";
import { t } from "../text/language";
import { messages } from "./messages";
import type { Subject } from "./profile";
import { profileOf, PROFILES } from "./profiles";
import { subjectOf } from "./subject";

const TIME_ON_TIME = { phrfA: SETTING_FIELDS.phrfA, phrfB: SETTING_FIELDS.phrfB };
const NAME_KEYS = new Set(["boat", "sail"]);

function refuseRegister(register: Grid): never {
  const [corner] = register[0] ?? [];
  if (isErrorCell(corner)) throw new InputError(tableMessages.errorCell(t`The table`, corner));
  throw new InputError(messages.unknownRule(PROFILES.map(({ rule }) => rule)));
}

/** `boat` is her name or sail number, or her row's position in the grid. Throws an InputError if she has no rating. */
export function openSubject(register: Grid, boat: Cell | { index: number }, settings: Grid = []): Subject {
  const profile = profileOf(register) ?? refuseRegister(register);
  const { fields } = profile.rule;
  const { indexes, readRow, columns } = openTable(upright(register, fields), fields);
  const { index } =
    boat && typeof boat === "object" ? boat : boatFinder(indexes.map((at) => readRow(at, NAME_KEYS)))(boat);
  const isScoring = ([name]: readonly Cell[]): boolean => !!matchHeader(TIME_ON_TIME, name);
  const own = profile.rule.readSettings(settings.filter((row) => !isScoring(row)));
  const scoring = readSettings(settings.filter(isScoring), TIME_ON_TIME);
  const rated = rateRow(profile.rule, readRow(index), own);
  if (rated.result === undefined) throw new InputError(messages.unrated(boatName(rated.record), rated.notes));
  return { ...subjectOf(profile, rated, own), scoring, unitOf: (key) => columns.get(key)?.unit };
}
