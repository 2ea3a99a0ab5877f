import type { ResultTable } from "../tables/results";

/** The boats of one class, or of a whole fleet. */
export interface ClassTable {
  heading?: string;
  lines?: string[];
  table: ResultTable;
}

/** The standings, or one race. */
export interface Section {
  heading: string;
  lines: string[];
  tables: ClassTable[];
}

/** What the printed sheet and the web page both say. */
export interface Publication {
  title: string;
  /** Provisional or final, with the date. */
  status: string;
  lines: string[];
  sections: Section[];
}
