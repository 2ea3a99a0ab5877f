// The FinRating table in the shape of ORC's JSON: a record for each type, with its name in Class.
import { ratingFromTod } from "../../certificates/finrating";
import { type Wind, WINDS } from "../../orc/certificate";
import { asCell, isJson, type Json, jsonRecords } from "../../orc/json-records";
import { FINRATING_KEYS, identifyRecord } from "../../orc/read-json";
import { type Cell, type Grid, isBlankOrZero, matchKey } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { TYPE_FIELDS, type TypeKey } from "./fields";
import { messages } from "./messages";

/** ORC's displacements are measured in other trims than the table's DISPL, so neither is taken for it. */
const JSON_KEYS = { type: "Class", crewWeight: "CrewWT", loa: "LOA", b: "MB", d: "Draft" } as const;

function ratingIn(record: Json, wind: Wind): Cell {
  const [tod, tot] = [record[FINRATING_KEYS[wind].tod], asCell(record[FINRATING_KEYS[wind].tot])];
  return isBlankOrZero(tot) && Number(asCell(tod)) > 0 ? ratingFromTod(Number(tod), wind).tot : tot;
}

/** A certificate has a type and FinRatings too, but they are one boat's. */
function isOneBoat(record: Json): boolean {
  const { ref, sail, boat, type } = identifyRecord(record);
  return Boolean(ref && matchKey(sail) && matchKey(boat)) && matchKey(boat) !== matchKey(type);
}

/** The records as a table of types, with only the columns that they have something for. */
export function typesJsonGrid(text: string): Grid {
  const records = [...jsonRecords(text)].filter(isJson);
  if (records.length === 0) throw new InputError(messages.noTypes());
  if (records.filter(isOneBoat).length > records.length / 2) throw new InputError(messages.certificates());
  const column = (key: TypeKey, cellOf: (record: Json) => Cell): [TypeKey, Cell[]] => [
    key,
    records.map(cellOf),
  ];
  const columns = [
    ...Object.entries(JSON_KEYS).map(([key, name]) =>
      column(key as TypeKey, (record) => asCell(record[name])),
    ),
    ...WINDS.map((wind) => column(wind, (record) => ratingIn(record, wind))),
  ].filter(([, cells]) => !cells.every(isBlankOrZero));
  if (!["type", "base"].every((needed) => columns.some(([key]) => key === needed)))
    throw new InputError(messages.otherJson());
  return [
    columns.map(([key]) => TYPE_FIELDS[key].header),
    ...records.map((_, at) => columns.map(([, cells]) => cells[at])),
  ];
}
