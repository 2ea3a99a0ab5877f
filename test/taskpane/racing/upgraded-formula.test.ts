import { upgradedFormula } from "../../../taskpane/racing/upgraded-formula";

const BEFORE = ["E[#All]", "R[#All]", "F[#All]", "Rules", "OMR_FLEET(Reg[#All],Set)", "Legs[#All]"];
const NOW = { settings: "Rules2", ratings: "Own[#All]", legs: '""' };
const zeros = (...references: string[]) => references.map((x) => `IF(${x}="","",IF(${x}=0,"0",${x}))`).join();
const [OLD, NEW] = [BEFORE.join(","), `${zeros("E[#All]", "R[#All]", "F[#All]", "Rules2", "Own[#All]")},""`];

test.each([
  [`=REGATTA_RESULTS(${OLD},$B$3)`, `=REGATTA_RESULTS(${NEW},$B$3)`],
  [
    `=INDEX(regatta_standings( ${BEFORE.join(" , ")}),2,3)&"Rules"`,
    `=INDEX(regatta_standings(${NEW}),2,3)&"Rules"`,
  ],
  [
    `=ROWS(REGATTA_RESULTS(${OLD},))+ROWS(REGATTA_STANDINGS(${OLD}))`,
    `=ROWS(REGATTA_RESULTS(${NEW},))+ROWS(REGATTA_STANDINGS(${NEW}))`,
  ],
  ['=VLOOKUP("Discards",Rules,2,FALSE)', '=VLOOKUP("Discards",Rules2,2,FALSE)'],
  ["=Rules!A1+'Rules'!A2+T[Rules]+RulesToo", undefined],
  ["=REGATTA_RESULTS(E2[#All],R2[#All],F2[#All],Other,OMR_FLEET(Reg[#All],Set))", undefined],
])("%s", (formula, wanted) => {
  expect(upgradedFormula(formula, BEFORE, NOW)).toBe(wanted);
});

test("a formula that had no ratings gains the argument", () => {
  const before = BEFORE.slice(0, 4);
  expect(
    upgradedFormula(`=REGATTA_RESULTS(${before})`, before, { ...NOW, settings: "Rules", legs: undefined }),
  ).toBe(`=REGATTA_RESULTS(${zeros(...before, "Own[#All]")})`);
});
