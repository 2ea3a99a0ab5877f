import { readFileSync } from "node:fs";
import { certificatesTable } from "../../../src/certificates/table";
import { entryList } from "../../../src/finrating/entries/entry-list";
import { readCertificates } from "../../../src/orc/read";
import { namesAgree } from "../../../src/register/identity/names";
import { toGrid } from "../../../src/tables/results";
import { describeShared, sharedPath } from "../../support/shared";

const read = (name) => readCertificates(readFileSync(sharedPath("data/orc", name))).certificates;

describeShared("real fleets", () => {
  test.each(["FIN-2026.json", "ISR-2021.json", "GER-2012.rms"])(
    "no boat of %s is doubted under her own name and type",
    (file) => {
      const fleet = read(file);
      const entries = [
        ["Sail", "Boat", "Type"],
        ...fleet.map(({ sail, boat, type }) => [sail, boat.toUpperCase(), type]),
      ];
      const { rows } = entryList(entries, [], toGrid(certificatesTable(fleet)));
      expect(rows.length).toBeGreaterThan(0);
      expect(rows.flatMap((row) => row?.doubts.map((note) => note.text()) ?? [])).toEqual([]);
    },
  );

  test("fewer than one pair of names in a thousand would pass for one boat's", () => {
    const names = [...new Set(read("FIN-2026.json").map(({ boat }) => boat.toLowerCase()))];
    const pairs = names.flatMap((name, at) => names.slice(0, at).map((other) => [name, other]));
    expect(pairs.filter(([a, b]) => namesAgree(a, b)).length).toBeLessThan(pairs.length / 1000);
  });
});
