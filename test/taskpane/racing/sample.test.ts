import { sampleEntries, sampleRegatta } from "../../../taskpane/racing/sample";
import { type Method, SETTING_FIELDS } from "../../../src/scoring/settings";
import { results } from "../../scoring/regatta/support";

test.each(SETTING_FIELDS.method.choices.filter((method) => method !== "ORC PCS"))(
  "the sample under %s has three close races, a DNF and an OCS, and no notes",
  (method) => {
    const given = { entries: sampleEntries(method as Method), settings: [["Method", method]] };
    const rows = results({ ...given, ...sampleRegatta(given) });
    expect(rows).toHaveLength(3 * 6);
    expect(rows.flatMap(({ Code }) => Code || [])).toEqual(["OCS", "DNF"]);
    expect(rows.flatMap(({ Notes }) => Notes || [])).toEqual([]);
    for (const { Behind, Elapsed } of rows.filter(({ Place }) => Place))
      expect(Behind / Elapsed).toBeLessThan(0.15);
  },
);
