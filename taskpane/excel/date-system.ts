import { NEW_YEAR_2000 } from "../sheets/date-warning";

let was1904 = false;

/** Asks Excel whether the workbook counts its dates from 1904. ExcelApi 1.9 has no property that says so. */
export async function checkFor1904(): Promise<boolean> {
  was1904 = await Excel.run(async (context) => {
    const day = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    return day.value !== NEW_YEAR_2000;
  });
  return was1904;
}

/** Every view checks as it opens, so Excel is asked again only where the user has had cause to change the option. */
export async function isStill1904(): Promise<boolean> {
  return was1904 && checkFor1904();
}
