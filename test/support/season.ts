import { durationText } from "../../src/tables/display";
import { gridOf } from "./tables";

const NAMES = ["Aallotar", "Blue Peter", "Cormorant of Howth", "Dunlin", "Eider", "Fulmar", "Guillemot"];
const HELMS = ["Aino Järvinen-Lindqvist", "Pat Murphy", "Sam & Jo Featherstonehaugh", "Li Wei"];

/** A made-up season of two classes under two scorings, with all the codes and columns that make a table wide. */
export function season(boats: number, races: number) {
  const entries = Array.from({ length: boats }, (_, at) => ({
    Sail: `FIN ${10_101 + at}`,
    Boat: `${NAMES[at % NAMES.length]} ${at < NAMES.length ? "" : at}`.trim(),
    Class: at % 2 ? "B" : "A",
    Rating: (900 + 5 * at) / 1000,
    Helm: HELMS[at % HELMS.length],
    Club: ["HSS", "Royal Harbour YC"][at % 2],
    Type: ["First 31.7", "H-boat", "Sun Odyssey 349"][at % 3],
    Phone: `040 555 ${1000 + at}`,
  }));
  const numbers = Array.from({ length: races }, (_, at) => at + 1);
  const finishes = numbers.flatMap((race) =>
    entries.map(({ Sail }, at) => {
      const Code = ["DNF", "DNC", "SCP", "OOD"][(at * 5 + race * 7) % 29] ?? "";
      const seconds = 19 * 3600 + ((at * at * 37 + race * (at + 3) * 101) % 600);
      return { Race: race, Sail, Finish: ["", "SCP"].includes(Code) ? durationText(seconds) : "", Code };
    }),
  );
  return {
    entries: gridOf(entries),
    races: gridOf(
      numbers.map((race) => ({
        Race: race,
        Date: 46_140 + 3 * race,
        Start: "18:00:00",
        "Race weight": race === 2 ? 1.5 : "",
        Comment: race === 1 ? "Shortened at mark 2 for lack of wind." : "",
      })),
    ),
    finishes: gridOf(finishes),
    settings: [
      ["Method", "ToT"],
      ["Venue", "Harmaja"],
      ["Discards", 1],
    ],
    scorings: gridOf([{ Scoring: "IRC" }, { Scoring: "ECHO", Progressive: "ECHO" }]),
  };
}
