import { METHODS } from "../../../src/scoring/methods/list";
import { sampleEntries, sampleRegatta } from "../../../taskpane/racing/sample";
import { results } from "../../scoring/regatta/support";

test.each(METHODS.filter(({ needsCertificates }) => !needsCertificates))(
  "the sample under $name has three close races, a DNF and an OCS, and no notes",
  (method) => {
    const given = { entries: sampleEntries(method), settings: [["Method", method.name]] };
    const rows = results({ ...given, ...sampleRegatta(given) });
    expect(rows).toHaveLength(3 * 6);
    expect(rows.flatMap(({ Code }) => Code || [])).toEqual(["OCS", "DNF"]);
    expect(rows.flatMap(({ Notes }) => Notes || [])).toEqual([]);
    for (const { Behind, Elapsed } of rows.filter(({ Place }) => Place))
      expect(Behind / Elapsed).toBeLessThan(0.15);
  },
);
