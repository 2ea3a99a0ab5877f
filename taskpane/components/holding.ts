/** A way from the home page to a view. */
export interface Lead {
  text: string;
  /** The view's id. */
  view: string;
}

/** A register or a regatta of the workbook, as the home page tells of it. */
export interface Holding {
  /** That of its table, by which a view starts with it. */
  id: string;
  title: string;
  summary: string;
  /** What needs doing. */
  toDo: Lead[];
  /** What is most often done with it. */
  usual: Lead[];
}

/** Those that apply. */
export function leadsOf(...leads: [applies: unknown, text: string, view: string][]): Lead[] {
  return leads.flatMap(([applies, text, view]) => (applies ? { text, view } : []));
}
