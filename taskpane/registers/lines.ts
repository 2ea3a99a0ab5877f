import { t } from "../../src/text/language";
import { columnLetters } from "../../src/xlsx/address";
import { tablePart } from "../../src/xlsx/table-references";
import type { Block, Place } from "../sheets/plan";
import { lineCall } from "./formulas";
import { headingBlocks } from "./heading";

/** How many rows to spare get a formula, and where the sheet says that they have run out. */
export interface Room {
  spare: number;
  /** Its column counts from that of the formulas, and is never theirs: Excel would call it circular. */
  warning: Place;
  /** How many columns the warning takes. The caveats follow in a cell of their own, which no edit of a boat stirs. */
  across: number;
}

interface Lines {
  /** A table function that takes the register, the settings, the columns and a row. */
  name: string;
  register: string;
  settings: string;
  /** Where the result's header is. */
  place: Place;
  boats: number;
  /** Whether the register's header is in the same row of its own sheet. */
  isLevel: boolean;
  room: Room;
  /** What is true of every boat, as part of a formula. */
  caveats: string;
}

/**
 * A line for each row of the register. A line that is level with its boat depends on her row alone, so that editing
 * another boat leaves it be.
 */
export function lineBlocks({
  name,
  register,
  settings,
  place,
  boats,
  isLevel,
  room,
  caveats,
}: Lines): Block[] {
  const column = columnLetters(place.column);
  const corner = `ROW($${column}$${place.row + 1})`;
  const row = isLevel ? tablePart(register, "This Row") : `INDEX(${register},ROW()-${corner},0)`;
  const formula = `=IF(ISREF(${row}),${lineCall(name, register, settings, row)},"")`;
  // Each line starts with her name, as her row in the register does.
  const isShort = `COUNTIF(${column}:${column},"?*")-COUNTIF($${column}$1:$${column}$${place.row + 1},"?*")<COUNTA(INDEX(${register},0,1))`;
  const warning = { ...room.warning, column: place.column + room.warning.column };
  const advice = t`Boats are missing here. Keep the header in the same row as the register's, and copy the formula down to every row.`;
  return [
    {
      kind: "cells",
      ...place,
      row: place.row + 1,
      values: Array.from({ length: boats + room.spare }, () => [{ formula }]),
    },
    ...headingBlocks(warning, [{ condition: isShort, text: advice }], undefined, {
      wrap: true,
      across: room.across,
    }),
    ...headingBlocks({ ...warning, column: warning.column + room.across }, [], caveats),
  ];
}
