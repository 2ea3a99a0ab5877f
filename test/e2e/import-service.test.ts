import { sampleFleet } from "../../src/orc/sample-fleet";
import { orcJson, withExampleRatings } from "../support/orc-files";
import { answers, NO_CERTIFICATES, SIGN_IN_PAGE, type StandIn, startStandIn } from "../support/orc-stand-in";
import { openSandbox, type Sandbox } from "./support";
import { editTableByHand, importView, typeFormula, workbookOf } from "./support/import";

const [first, brisa, cirrus] = sampleFleet();
const aallotar = withExampleRatings(first);

let service: StandIn;
let sandbox: Sandbox;
let view: ReturnType<typeof importView>;
let emptyWorkbook: string;

beforeAll(async () => {
  service = await startStandIn();
  sandbox = await openSandbox({ orcService: service.address });
  view = importView(sandbox);
  emptyWorkbook = await sandbox.saveWorkbook();
});
beforeEach(async () => {
  await sandbox.loadWorkbook(emptyWorkbook);
  await view.open("From ORC");
});
afterAll(async () => {
  await service.close();
  await sandbox.close();
});

const choose = (name: string, label: string) =>
  sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
const find = () => view.button("Find certificates").click();
const lastQuery = () => service.requests.at(-1).url.split("?")[1];

test("a country's fleet is imported and edited, and one boat is added by sail number", async () => {
  const year = String(new Date().getFullYear() - 1);
  service.answer = answers.with(orcJson([aallotar, brisa]));
  await choose("Country", "Estonia (EST)");
  await choose("Certificate family", "Double-handed");
  await choose("Year", year);
  await find();
  expect(await view.finish()).toBe("2 added, 0 updated, 0 unchanged, 0 skipped.");
  expect(lastQuery()).toBe(`action=DownRMS&CountryId=EST&ext=json&Family=3&VPPYear=${year}`);
  expect(await typeFormula(sandbox, '=FINRATING_TOT(Certificates[#All], "light", "FIN-90101")')).toBe(0.9353);

  await editTableByHand(sandbox);
  const edited = await sandbox.readTable("Certificates");
  await view.button("Import more").click();
  await find();
  expect(await view.finish()).toBe("0 added, 0 updated, 2 unchanged, 0 skipped.");

  service.answer = answers.with(orcJson([cirrus]));
  await view.button("Import more").click();
  await choose("Look for", "One boat, by sail number");
  await sandbox.pane.getByRole("textbox", { name: "Sail number" }).fill(" FIN 90103 ");
  await find();
  expect(await view.finish()).toBe("1 added, 0 updated, 0 unchanged, 0 skipped.");
  expect(lastQuery()).toBe("action=DownBoatRMS&SailNo=%2590103&ext=json&Family=NS");
  const table = await sandbox.readTable("Certificates");
  expect(table.slice(0, -1)).toEqual(edited);
  expect(table.map((row) => row.at(-1))).toEqual(["Paid", "", "yes", "", ""]);
  expect(table.at(-1)[2]).toBe("Cirrus");
});

test.each([
  ["an error page", answers.with(SIGN_IN_PAGE, 500), /error 500/],
  ["a network's sign-in page", answers.with(SIGN_IN_PAGE), /sign in/],
  ["an empty answer", answers.with(""), /empty answer/],
  ["no certificates", answers.with(NO_CERTIFICATES), /no active certificates/],
  ["a cut-off answer", answers.with(orcJson([brisa]).slice(0, 900)), /cut off/],
  ["no connection", answers.hangUp, /could not be reached/],
])("%s is explained, and nothing is written", async (_, answer, message) => {
  const before = await workbookOf(sandbox);
  service.answer = answer;
  await find();
  expect(await view.failure()).toMatch(message);
  expect(await workbookOf(sandbox)).toEqual(before);
});

test("a silent service can be cancelled, and the page stays until then", async () => {
  service.answer = answers.silence;
  await find();
  expect(await view.button("Back").isDisabled()).toBe(true);
  await view.button("Cancel").click();
  await sandbox.pane.getByText("Cancelled.").waitFor();
  await view.button("Back").press("Enter");
  expect(await sandbox.pane.locator(":focus").innerText()).toBe("Import ORC certificates");
  await sandbox.page.keyboard.press("Enter");
  expect(await sandbox.pane.locator("h1:focus").innerText()).toBe("Import ORC certificates");
});

function bigFleet(count: number) {
  return Array.from({ length: count }, (_, at) => ({
    ...aallotar,
    ref: `R${at}`,
    sail: `FIN-${at + 1}`,
    boat: `Boat ${at}`,
    bin: `B${at}`,
  }));
}

test("10,000 certificates are previewed a few at a time, and all are searched", async () => {
  service.answer = answers.with(orcJson(bigFleet(10_000)));
  await find();
  await view.button("Import 10000 certificates").waitFor();
  expect(await sandbox.pane.getByRole("checkbox").count()).toBeLessThan(100);
  await sandbox.pane.getByRole("searchbox").fill("fin 10000");
  await view.button("Only these").click();
  await view.finish();
  expect(await sandbox.readRecords("Certificates")).toMatchObject([{ Boat: "Boat 9999" }]);
});

test("an import of more than 5 MB is sent in smaller requests", async () => {
  // Each euro sign is three bytes, which makes a fleet large without making it slow to draw.
  const fleet = bigFleet(1500).map((boat) => ({ ...boat, type: "€".repeat(1000) }));
  service.answer = answers.with(orcJson(fleet));
  const earlier = (await sandbox.requests()).length;
  await find();
  expect(await view.finish()).toBe("1500 added, 0 updated, 0 unchanged, 0 skipped.");
  const sizes = (await sandbox.requests()).slice(earlier).map(({ bytes }) => bytes);
  expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(5e6);
  expect(Math.max(...sizes)).toBeLessThan(5e6);
  expect(await sandbox.read("Certificates", "C1501")).toEqual([["Boat 1499"]]);
});
