import { sampleFleet } from "../../../src/orc/sample-fleet";
import { findAtOrc } from "../../../taskpane/certificates/find-certificates";
import { orcRecord } from "../../support/orc-files";
import { answers, type StandIn, startStandIn } from "../../support/orc-stand-in";

const [boat] = sampleFleet();
const record = (sail: string, country = "FIN", family = "ORC") =>
  orcRecord({ ...boat, sail, country, family, ref: `${sail} ${country} ${family}` });

let service: StandIn;
beforeEach(async () => (service = await startStandIn()));
afterEach(() => service.close());

const find = (number: string) => findAtOrc({ by: "sail", number }, { address: service.address });
const refs = async (number: string) => (await find(number)).certificates.map(({ ref }) => ref);

const SPELLINGS = ["FIN-123", "FIN 123", "FIN123", "Fin 0123", "123", "L-123"];
const NEIGHBOURS = ["FIN-1234", "FIN-1123", "FIN 123R", "12"].map((sail) => record(sail));

test.each(SPELLINGS)("%s is found however it is typed, and her neighbours are not", async (spelt) => {
  service.answer = answers.searching([record(spelt), ...NEIGHBOURS]);
  for (const typed of SPELLINGS) expect(await refs(typed)).toEqual([`${spelt} FIN ORC`]);
});

test("national letters keep other countries' boats out, wherever she was measured", async () => {
  service.answer = answers.searching([record("FIN 123", "EST"), record("SWE 123"), record("123", "NOR")]);
  expect(await refs("fin123")).toEqual(["FIN 123 EST ORC"]);
  expect(await refs("123")).toHaveLength(3);
});

test("letters after the number count", async () => {
  service.answer = answers.searching(NEIGHBOURS);
  expect(await refs("FIN-123 r")).toEqual(["FIN 123R FIN ORC"]);
  await expect(find("FIN-123")).rejects.toThrow(/no active certificate with the sail number FIN-123\./);
});

test("her DH and non-spinnaker certificates come too, even if she has no standard one", async () => {
  service.answer = answers.searching(["DH", "NS"].map((family) => record("FIN 5", "FIN", family)));
  expect(await refs("FIN-5")).toEqual(["FIN 5 FIN DH", "FIN 5 FIN NS"]);
});

test("a service that ignores the family gives each certificate once", async () => {
  service.answer = answers.with(JSON.stringify({ rms: [record("FIN 5")] }));
  expect(await refs("5")).toEqual(["FIN 5 FIN ORC"]);
});

test("a family that fails is named, and the rest are offered", async () => {
  const searching = answers.searching([record("FIN 5")]);
  service.answer = (response) =>
    (response.req.url!.endsWith("DH") ? answers.with("", 500) : searching)(response);
  const { certificates, warnings } = await find("FIN 5");
  expect(certificates).toHaveLength(1);
  expect(warnings.map((note) => note.text())).toEqual([expect.stringMatching(/^Her DH .*error 500/)]);
});
