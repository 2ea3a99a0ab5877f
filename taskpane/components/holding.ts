import { t } from "../../src/text/language";
import { describeError, isCellEditing } from "../excel/errors";
import type { TableRef } from "../excel/tables";

/** A way from the home page to where something is done. */
export interface Lead {
  text: string;
  /** A view's id, or a table in the workbook. */
  to: string | TableRef;
}

/** A register, an event's list of boats or a regatta of the workbook, as the home page tells of it. */
export interface Holding {
  /** That of its table, by which a view starts with it. */
  id: string;
  title: string;
  summary: string;
  /** What needs action. */
  toDo: Lead[];
  /** What is most often done with it. */
  usual: Lead[];
}

/** Those that apply. */
export function leadsOf(...leads: [applies: unknown, text: string, view: string][]): Lead[] {
  return leads.flatMap(([applies, text, to]) => (applies ? { text, to } : []));
}

/** A holding that can't be read says why, and leads to the view where it is mended. */
export async function readHolding(
  named: Pick<Holding, "id" | "title">,
  view: string,
  read: () => Promise<Omit<Holding, "id" | "title">>,
): Promise<Holding> {
  try {
    return { ...named, ...(await read()) };
  } catch (error) {
    if (isCellEditing(error)) throw error;
    return {
      ...named,
      summary: describeError(error),
      toDo: [{ text: t`It can't be read`, to: view }],
      usual: [],
    };
  }
}
