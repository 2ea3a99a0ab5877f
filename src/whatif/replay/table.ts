import { raceColumns } from "../../scoring/race/table";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import type { Replay, Replayed } from "./replay";

/** RACE_RESULTS' own columns, some of them twice: before and after. */
export function replayTable({ race, boats }: Pick<Replay, "race" | "boats">): ResultTable {
  const decimals = race.method.rating?.decimals;
  const column = (name: string, when: "before" | "after", header = name): Column<Replayed> => {
    const { format = decimals, value } = raceColumns(false).find((each) => each.header === name)!;
    return { header, format, value: (boat) => value(boat[when]) };
  };
  return tabulate<Replayed>(
    [
      ...["Sail", "Boat", "Class"].map((name) => column(name, "before")),
      ...["Place", "Rating", "Corrected", "Points"].flatMap((name) =>
        (["before", "after"] as const).map((when) => column(name, when, `${name} ${when}`)),
      ),
      column("Code", "after"),
      { header: "Rating to gain a place", format: decimals, value: ({ toGain }) => toGain },
      { header: "Rating to win", format: decimals, value: ({ toWin }) => toWin },
      NOTES,
    ],
    boats,
  );
}
