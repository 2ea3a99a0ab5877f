import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";

const REGISTER = "OMR-rekisteri";
/** A made-up boat, and her rating by §10 with §9's 0.975 for a fixed propeller. */
const TIIRA = { Vene: "Tiira", "RL (m)": 10, "RSA (m²)": 60, "RW (kg)": 2000, Potkurit: "1 kiinteä" };
const OMR = Number(((0.975 * 0.93 * 10 ** 0.3 * 60 ** 0.4) / 2000 ** 0.325).toFixed(3));

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ lang: "fi-FI" });
});
afterAll(() => sandbox.close());

async function press(name: string, outcome: RegExp) {
  await button(sandbox, name).click();
  await sandbox.pane.getByText(outcome).waitFor();
  await sandbox.waitForCalculation();
}

test("the pane is in Finnish, and rates the sample fleet", async () => {
  await sandbox.pane.getByRole("heading", { name: "Purjehduksen tasoitukset" }).waitFor();
  expect(await sandbox.pane.locator("html").getAttribute("lang")).toBe("fi");
  await press("Kokeile esimerkkiveneillä", /välilehdellä "Esimerkkiveneet"/);
  await sandbox.screenshot("finnish-sample-fleet");
});

test("a register has Finnish headers, choices and notes", async () => {
  await openView(sandbox, "OMR-rekisteri");
  await press("Luo tyhjä rekisteri", /Näytä rekisteri/);
  const [headers] = await sandbox.readTable("OmrRegister");
  expect(headers).toEqual(expect.arrayContaining([...Object.keys(TIIRA), "LOA (m)", "Haruspurje LL (m)"]));
  await sandbox.write(REGISTER, "A4", [headers.map((header) => TIIRA[header as keyof typeof TIIRA] ?? null)]);
  expect(await sandbox.read(REGISTER, "A3:C4")).toEqual([
    ["Vene", "OMR", "Notes"],
    ["Tiira", OMR, ""],
  ]);
  expect((await sandbox.read(REGISTER, "A2"))[0][0]).toMatch(/^Pituuskerroin 0.3 on alustava\./);
  expect(await sandbox.read("OMR-asetukset", "A4:A5")).toEqual([["Pituuskerroin"], ["Laskentapäivä"]]);
  await button(sandbox, "Lue uudelleen").click();
  await sandbox.pane.getByRole("cell", { name: "Tiira" }).waitFor();
  await sandbox.screenshot("finnish-register");
});

test("a regatta is scored and published in Finnish", async () => {
  await openView(sandbox, "Uusi kilpailu");
  await press("Luo esimerkkikilpailu", /^Kilpailu on valmis/);
  const [headers] = await sandbox.readTable("RegattaFinishes");
  expect(headers.slice(0, 3)).toEqual(["Purjehdus", "Purjenumero", "Maaliaika"]);
  await sandbox.activate("Purjehdukset");
  await openView(sandbox, "Purjehdukset");
  await button(sandbox, "Lisää purjehdus").waitFor();
  await sandbox.screenshot("finnish-races");

  await openView(sandbox, "Julkaise");
  await press("Tee tulostettava välilehti", /valmis tulostettavaksi/);
  const published = (await sandbox.readText("Julkaistut tulokset")).flat();
  expect(published).toEqual(
    expect.arrayContaining(["Kokonaistulokset", "Sija", "Vene", "Netto", "Tasoitettu aika"]),
  );
  await sandbox.screenshot("finnish-published");
  await press("Tee verkkosivu", /\.html on valmis/);
  const page = await sandbox.pane.getByLabel("Tiedoston teksti").inputValue();
  expect(page).toMatch(/<html lang="fi">.*Alustavat tulokset.*>Purjenumero<\/th>/s);
});

test("in English, the same workbook has the same results, and the pane edits its Finnish tables", async () => {
  const withoutNotes = async () =>
    (await sandbox.read("Kokonaistulokset", "A4:J12")).map((row, _, [headers]) =>
      row.slice(0, headers.indexOf("Notes")),
    );
  const [standings, races] = [await withoutNotes(), await sandbox.readTable("RegattaRaces")];
  expect(standings[1][0]).toBe(1);
  const workbook = await sandbox.saveWorkbook();
  await sandbox.close();
  sandbox = await openSandbox();
  await sandbox.loadWorkbook(workbook);

  await sandbox.write(REGISTER, "A4", [["Tern"]]);
  expect(await sandbox.read(REGISTER, "A4:C4")).toEqual([["Tern", OMR, ""]]);
  expect((await sandbox.read(REGISTER, "A2"))[0][0]).toMatch(/^Length factor 0.3 is provisional/);
  await openView(sandbox, "OMR register");
  await sandbox.pane.getByText("Boats with a rating: 1 of 1.").waitFor();
  await openView(sandbox, "Races");
  expect(await withoutNotes()).toEqual(standings);
  await press("Add a race", /has been added/);
  const after = await sandbox.readTable("RegattaRaces");
  expect([after.slice(0, -1), after.length]).toEqual([races, races.length + 1]);
});
