import { pageOf, regattaPage } from "../../cli/page";
import { season } from "../support/season";

const headings = (...settings: string[][]) =>
  pageOf(regattaPage(season(4, 1), "Tuesdays"), settings).html.match(/(?<=<h[12]>)[^<]+/g);

test("a regatta's page has every scoring, or the one that is named", () => {
  expect(headings()).toEqual(["Tuesdays", "IRC", "ECHO"]);
  expect(headings(["Scoring", "echo"], ["Title", "Spring"])).toEqual(["Spring", "ECHO"]);
  expect(() => headings(["Scoring", "PY"])).toThrow(/"PY".*IRC, ECHO/);
});
