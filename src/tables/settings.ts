import { withAliases } from "../text/aliases";
import { localName, t } from "../text/language";
import { type Cell, type Grid, isBlankOrZero, isErrorCell, matchKey } from "./cells";
import { type Fields, readField, type RecordOf } from "./fields";
import { matchHeader, nearestName } from "./headers";
import { InputError } from "./input-error";
import { messages } from "./messages";
import { conventionsOf } from "./read-table";

/** What a settings block's own header row or title may say. */
const HEADINGS = new Set(withAliases(["setting", "settings", "name"]));
const VALUE = withAliases(["value"]);
const VALUE_HEADINGS = new Set(["", "0", ...VALUE]);

/** The rows that say something, without empty columns to their left or titles above a "Setting, Value" header. */
function settingRows(grid: Grid, fields: Fields): Grid {
  const filled = grid.filter((row) => !row.every(isBlankOrZero));
  const indent = filled.reduce(
    (least, row) =>
      Math.min(
        least,
        row.findIndex((cell) => !isBlankOrZero(cell)),
      ),
    Infinity,
  );
  const isIndented =
    indent > 0 && filled.some((row) => row.length > indent + 1 && matchHeader(fields, row[indent]));
  const rows = (isIndented ? filled.map((row) => row.slice(indent)) : filled).filter(
    ([name, value]) => !isBlankOrZero(name) || !isBlankOrZero(value),
  );
  const header = rows.findIndex(
    ([name, value]) => HEADINGS.has(matchKey(name)) && VALUE.includes(matchKey(value)),
  );
  const isTitled =
    header > 0 && !rows.slice(0, header).some(([name]) => matchHeader(fields, name) || isErrorCell(name));
  return isTitled ? rows.slice(header) : rows;
}

/**
 * Reads a two-column range of name and value; further columns may hold remarks. A blank value leaves the default.
 * `other` may take a row whose name is no field's, by returning true.
 */
export function readSettings<F extends Fields>(
  grid: Grid | undefined,
  fields: F,
  other?: (name: Cell, value: Cell) => boolean,
): RecordOf<F> {
  const rows = settingRows(grid ?? [], fields);
  const conventions = conventionsOf((wanted) =>
    rows.flatMap(([name, value]) => {
      const match = matchHeader(fields, name);
      return match && wanted(fields[match.key]) ? [value] : [];
    }),
  );
  const settings: Record<string, unknown> = {};
  for (const row of rows) {
    const [name, cell] = row;
    if (isErrorCell(name)) throw new InputError(messages.errorCell(t`The settings range`, name));
    if (row.length < 2) throw new InputError(messages.settingsShape());
    if (isBlankOrZero(name)) throw new InputError(messages.unnamedSetting(cell));
    if (HEADINGS.has(matchKey(name)) && VALUE_HEADINGS.has(matchKey(cell))) continue;
    const match = matchHeader(fields, name);
    if (match?.rank !== 0 && other?.(name, cell)) continue;
    if (!match) {
      const names = Object.values(fields).map(({ header }) => localName(header));
      throw new InputError(messages.unknownSetting(name, nearestName(name, names)));
    }
    const value = readField(fields[match.key], cell, { ...conventions, ...match });
    if (value === undefined) continue;
    if (match.key in settings && JSON.stringify(settings[match.key]) !== JSON.stringify(value)) {
      throw new InputError(messages.repeatedSetting(fields[match.key].header));
    }
    settings[match.key] = value;
  }
  return settings as RecordOf<F>;
}
