import { readdirSync } from "node:fs";
import path from "node:path";
import { TYPE_FIELDS } from "../../src/finrating/boat-types/fields";
import { matchKey } from "../../src/tables/cells";
import { choiceFinder, type Field, type Fields, readField, textField } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { finnishName } from "../../src/text/glossary";

const SRC = path.join(__dirname, "../../src");
const isField = (value: unknown): value is Field => typeof (value as Field)?.parse === "function";

/** Every set of fields that a module of src/ exports, itself or inside another object. */
const SETS = new Map<Fields, string>();
function collect(value: unknown, name: string, depth: number) {
  if (typeof value !== "object" || !value || depth > 2) return;
  const entries = Object.entries(value);
  if (depth > 0 && entries.length > 0 && entries.every(([, each]) => isField(each)))
    SETS.set(value as Fields, name);
  else for (const [key, each] of entries) collect(each, `${name} ${key}`, depth + 1);
}
beforeAll(async () => {
  for (const file of readdirSync(SRC, { recursive: true }) as string[]) {
    if (file.endsWith(".ts")) collect(await import(path.join(SRC, file)), file, 0);
  }
});

test.each([
  ["Boat", "Vene"],
  ["LOA", "LOA"],
  ["Staysail LL", "Haruspurje LL"],
  ["Standard I", "Vakio-I"],
  ["Elapsed (s)", "Purjehdittu aika (s)"],
  ["Small screacher SF (m)", "Pieni screacher SF (m)"],
  ["DNF points", "DNF-pisteet"],
  ["constructor", "constructor"],
])("%s is %s", (english, finnish) => {
  expect(finnishName(english)).toBe(finnish);
});

test("within a set of fields, a Finnish name finds its own field and is no other's header or alias", () => {
  expect(SETS.size).toBeGreaterThan(20);
  const clashes = [...SETS].flatMap(([fields, set]) =>
    Object.entries(fields).flatMap(([key, { header }]) => {
      const name = finnishName(header);
      if (name === header) return [];
      const isTaken = Object.entries(fields).some(
        ([other, { header, aliases = [] }]) =>
          other !== key && [header, finnishName(header), ...aliases].map(matchKey).includes(matchKey(name)),
      );
      return isTaken || matchHeader(fields, name)?.key !== key ? `${set}: ${name}` : [];
    }),
  );
  expect(clashes).toEqual([]);
});

test("every choice reads the same in Finnish as in English, and has a name of its own", () => {
  const fields = [...SETS.keys()].flatMap(Object.values<Field>).filter(({ choices }) => choices);
  expect(fields.length).toBeGreaterThan(20);
  for (const field of fields) {
    const [english, finnish] = [field.choices!, field.choices!.map(finnishName)];
    const read = (choices: readonly string[]) => [
      field.header,
      choices.map((each) => readField(field, each)),
    ];
    expect(read(finnish)).toEqual(read(english));
    expect(new Set(finnish.map(matchKey)).size).toBe(english.length);
  }
});

describe("Finnish aliases", () => {
  const field = (header: string, ...aliases: string[]) => textField({ header, aliases, help: "" });

  test("are taken with the English that they stand for, and rank next after it", () => {
    const fields = { race: field("Race", "Race number", "Heat") };
    const ranks = ["Purjehdus", "Race number", "Lähtö", "Heat"].map(
      (name) => matchHeader(fields, name)?.rank,
    );
    expect(ranks).toEqual([0, 1, 2, 3]);
    expect(matchHeader({ race: field("Race") }, "Lähtö")).toBeUndefined();
  });

  test("of the FinRating table leave other tables' columns to the user", () => {
    expect(matchHeader(TYPE_FIELDS, "Pituus (m)")?.key).toBe("loa");
    expect(matchHeader({ loa: field("LOA") }, "Pituus (m)")).toBeUndefined();
  });

  test("are taken for any spelling of a choice", () => {
    const find = choiceFinder({ calm: ["light"], windy: ["heavy"] });
    expect(["Kevyt tuuli", "kova", "perusluku"].map(find)).toEqual(["calm", "windy", undefined]);
  });
});
