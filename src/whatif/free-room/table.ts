import { round } from "../../maths/rounding";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { caveatsOf } from "../caveats";
import { COST } from "../figures";
import type { Room, Subject } from "../profile";

export function roomColumns(subject: Subject): Column<Room>[] {
  return [
    { header: "Measurement", format: "text", value: ({ header }) => header },
    { header: "Unit", format: "text", value: ({ unit }) => unit },
    { header: "Now", format: 2, value: ({ now }) => now },
    { header: "Limit", format: 2, value: ({ limit }) => limit },
    { header: "Room", format: 2, value: ({ now, limit }) => now && limit && round(limit - now, 6) },
    { header: "Gain at", format: 2, value: ({ gainAt }) => gainAt },
    { header: "Rating then", format: subject.profile.decimals, value: ({ gain }) => gain?.rating },
    { header: COST, format: 1, value: ({ gain }) => gain?.cost },
    { header: "Limit is", format: "text", value: ({ limit, limitIs }) => (limit ? limitIs : undefined) },
    NOTES,
  ];
}

export function freeRoomTable(subject: Subject): ResultTable {
  const rooms = subject.profile.rooms(subject);
  rooms[0]?.notes.push(...caveatsOf(subject));
  return tabulate(roomColumns(subject), rooms);
}
