import { enteredOnce, offeredEntries } from "../../../taskpane/racing/offered-entries";

const offered = offeredEntries([
  ["Ref", "Sail", "Boat", "Family"],
  ["A1", "FIN-1", "Aava", "ORC"],
  ["A2", "FIN-1", "Aava", "DH"],
  ["B2", "FIN-2", "Bora", "DH"],
]);

test("with every certificate ticked, each boat is entered once, with her standard one if she has it", () => {
  expect(enteredOnce([...offered.values()])).toEqual([
    { Sail: "FIN-1", Boat: "Aava", Type: "", Ref: "" },
    { Sail: "FIN-2", Boat: "Bora", Type: "", Ref: "B2" },
  ]);
});

test("a double-handed certificate that is ticked alone is entered", () => {
  expect(enteredOnce([offered.get("Aava, FIN-1, DH")])).toEqual([
    { Sail: "FIN-1", Boat: "Aava", Type: "", Ref: "A2" },
  ]);
});
