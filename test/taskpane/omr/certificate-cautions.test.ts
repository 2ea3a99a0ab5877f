import { OMR } from "../../../src/omr/rule";
import { rateCells } from "../../../src/register/rate";
import { OMR_CERTIFICATE } from "../../../taskpane/omr/certificate-kind";

// 2026-07-01.
const TODAY = 46204;
// A made-up boat.
const TERN = { boat: "Tern", loa: 10, rsa: 60, wm: 2000, weighed: "2025-01-10" };
const RATING = ((0.93 * 10 ** 0.3 * 60 ** 0.4) / 2000 ** 0.325).toFixed(3);
const DIFFERS = `Her Published OMR is 0.700, but this certificate will say ${RATING}.`;
const cautionOf = (cells) => OMR_CERTIFICATE.caution([], rateCells(OMR, { ...TERN, ...cells }, {}), TODAY);

test("a certificate that would differ from her published rating is questioned", () => {
  expect(cautionOf({ published: Number(RATING) })).toBeUndefined();
  expect(cautionOf({ published: 0.7 })).toBe(DIFFERS);
});

test("that does not hide a penalty that is missing from her rating", () => {
  const caution = cautionOf({ published: 0.7, weighed: "2014-05-01" });
  expect(caution).toContain("Her ten-year penalty started on 2024-05-02");
  expect(caution).toContain(DIFFERS);
});
