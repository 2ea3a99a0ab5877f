import { typesInFile } from "../../../src/finrating/boat-types/read-file";
import { xlsxFile } from "../../support/xlsx";

const table = (rating: number) => [["Made-up types"], ["Type", "FinRating", "P"], [606, rating, 9.2]];

test("a workbook gives the types that its CSV gives", async () => {
  const found = await typesInFile(xlsxFile({ Cover: [["Read me"]], Types: table(0.8431) }));
  expect(found.types).toMatchObject([{ type: "606", base: 0.8431 }]);
  expect(found).toEqual(await typesInFile(Buffer.from("Type,FinRating,P\n606,0.8431,9.2\n")));
});

test("of two years' sheets, only the named one is read", async () => {
  const file = xlsxFile({ Old: table(0.84), New: table(0.85) });
  await expect(typesInFile(file)).rejects.toMatchObject({ sheets: ["Old", "New"] });
  expect((await typesInFile(file, "New")).types).toMatchObject([{ base: 0.85 }]);
});
