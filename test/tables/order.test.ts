import { inNaturalOrder } from "../../src/tables/order";

test.each([
  ["numbers by their size", ["FIN 9", "FIN 10", "FIN 101"]],
  ["letters whatever their case", ["aava", "Bris", "carmen"]],
  ["names word by word", ["Sea", "Sea Wolf", "Seal"]],
  ["å, ä and ö last, as in Finnish", ["Zorro", "Åskar", "Ässä", "Örn"]],
  ["other accented letters with their plain ones", ["Eder", "Élan", "Emma", "Šarka", "Sisu"]],
])("puts %s", (_, names) => {
  expect(inNaturalOrder([...names].reverse(), String)).toEqual(names);
});
