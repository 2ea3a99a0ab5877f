import type { Value } from "../tables/cells";
import type { Day } from "../tables/dates";
import type { Column, Heading } from "../tables/results";

/** What a column is to a reader. Where a table doesn't fit, as on a phone, it is laid out by these. */
export type Role =
  /** Her rank or place. */
  | "rank"
  /** What heads her row. */
  | "name"
  /** Her sail number, helm and the like, which are understood without their header. */
  | "about"
  /** A column of the scorer's own, which is not. */
  | "own"
  /** Her score in one race of the standings. */
  | "score"
  | "figure"
  /** The figure that decides the order. */
  | "deciding"
  | "code"
  /** Her nett, or her points in a race. */
  | "points";

export interface PublishedHeading extends Heading {
  role: Role;
  /** The race that it stands for. */
  race?: string;
}

export type PublishedColumn<R> = Column<R> & PublishedHeading;

export interface PublishedTable {
  columns: PublishedHeading[];
  rows: Value[][];
}

/** One boat's races, with a row for each. */
export interface BoatRaces {
  /** The race of each row. */
  races: string[];
  table: PublishedTable;
}

/** The boats of one class, or of a whole fleet. */
export interface ClassTable {
  heading?: string;
  lines: string[];
  table: PublishedTable;
  footnotes: string[];
  /** In the standings, one for each row. */
  boats?: BoatRaces[];
}

/** The standings, or one race. */
export interface Section {
  /** The name of the scoring that it belongs to, if that has one. */
  scoring?: string;
  /** The race that it is, if it is one. */
  race?: string;
  heading: string;
  /** What a link to it says. */
  label: string;
  /** In the scorer's own words. */
  comment?: string;
  lines: string[];
  tables: ClassTable[];
  /** Below all its tables. */
  footnotes?: string[];
  /** What each code means, and how it scores. */
  key?: { code: string; meaning: string }[];
}

/** What the printed sheet and the web page both say. */
export interface Publication {
  title: string;
  venue?: string;
  /** Provisional or final, with the date and time. */
  status: string;
  lines: string[];
  /** Scoring by scoring. */
  sections: Section[];
}

/** Whether a column is to be shown, by the header that it has in the result. */
export type Wanted = (header: string) => boolean;

/** When results are published, and whether for the last time. */
export interface Status {
  final: boolean;
  /** With the time of day. */
  date: Day;
}
