// The shape of a regatta that has been read.
import { NAME_FIELDS, SAME_BOAT } from "../../register/fields";
import type { Cell, Grid } from "../../tables/cells";
import type { Context } from "../../tables/fields";
import type { Row, Table } from "../../tables/read-table";
import type { Note } from "../../text/notes";
import type { Entry } from "../entries";
import type { RaceRows } from "../series/split-races";
import type { ScoringSettings } from "../settings";
import type { Copy } from "./copy";
import { ALL_FINISH_FIELDS, type ALL_RACE_FIELDS } from "./fields";
import type { EntryFinder } from "./find-entry";
import type { LineUp } from "./line-ups";
import type { RatingColumn } from "./rating-columns";
import type { Scoring } from "./scorings";
import type { Entered } from "./terms";

/** A scorer may add her name to the finishes, as a check on her sail number. */
export const READ_FINISH_FIELDS = { ...ALL_FINISH_FIELDS, boat: NAME_FIELDS.boat, sameBoat: SAME_BOAT };

/** A regatta's tables, each with its header row, and its settings. */
export interface RegattaInput {
  entries: Grid;
  races: Grid;
  finishes: Grid;
  settings: Grid;
  ratings?: Grid;
  legs?: Grid;
  /** One row for each way in which the finishes are scored. */
  scorings?: Grid;
}

export type RegattaFinishRow = Row<typeof READ_FINISH_FIELDS>;

/** One race, with its rows in the races and in the finishes. */
export interface ListedRace extends LineUp {
  name: string;
  rows: Row<typeof ALL_RACE_FIELDS>[];
  /** By the entry's key. */
  finishes: Map<string, RegattaFinishRow[]>;
  hasLocks?: boolean;
  /** What is doubtful in its rows of the races, and its finishes that belong to no entry. */
  warnings: Note[];
}

/** A regatta's tables, read and joined, but not yet scored. */
export interface Regatta extends EntryFinder {
  input: RegattaInput;
  settings: ScoringSettings;
  /** At least one. */
  scorings: Scoring[];
  /** The columns of the entries, besides Rating, that they take ratings from. */
  ratingColumns: RatingColumn[];
  context: Context;
  /** Its own copy of the ratings. Without one, every race follows the ratings as they are now. */
  copy?: Copy;
  /** Each row of the entries, even one that names no boat that is known. */
  entered: Entered[];
  /** Those of them that do name a boat. */
  boats: Entered[];
  /** Each boat as she is entered for the races to come. */
  entries: Entry[];
  /** In the order sailed. */
  races: ListedRace[];
  raceTable: Table<typeof ALL_RACE_FIELDS>;
  finishTable: Table<typeof READ_FINISH_FIELDS>;
  /** The name of the race in a Race cell. */
  nameOf(cell: Cell): string;
  /** The legs of each race, read when they are first needed. */
  legs(): RaceRows[];
  /** Those that belong to no race. */
  warnings: Note[];
}
