import { withEdit } from "../../../../src/tables/edit";
import { spareRows } from "../../../../taskpane/racing/edits";
import { editBetween } from "../../../../taskpane/racing/finishes/changes";
import { openDesk } from "../../../../taskpane/racing/finishes/desk";
import { BOATS, evening, filled, proposalFor } from "./support";

const tick = () => new Promise<void>((resolve) => setImmediate(resolve));

/** A desk on a workbook that takes its time, and fails as often as it is told to. */
function opened(leftOver = []) {
  const book = {
    input: evening({ finishes: BOATS.slice(0, 3).map(({ Sail }) => [1, Sail, "", ""]) }),
    failures: 0,
    landsAnyway: false,
    kept: [],
  };
  const desk = openDesk(book.input, leftOver, {
    async update(change) {
      await tick();
      const edit = editBetween(book.input.finishes, change(book.input).finishes);
      await tick();
      const fails = book.failures-- > 0;
      if (!fails || book.landsAnyway)
        book.input = { ...book.input, finishes: withEdit(book.input.finishes, edit) };
      if (fails) throw new Error("busy");
      return book.input;
    },
    keep: (steps) => void (book.kept = JSON.parse(JSON.stringify(steps))),
    pause: tick,
  });
  const type = (text) => {
    const { answer } = proposalFor(desk.state().input, text);
    if (typeof answer === "string") throw new Error(answer);
    desk.enter({ text, changes: answer.changes });
  };
  const times = () =>
    Object.fromEntries(filled(book.input).flatMap(({ Sail, Finish }) => (Finish ? [[Sail, Finish]] : [])));
  return { book, desk, type, times };
}

test.each([
  [0, false],
  [3, false],
  [1, true],
])(
  "nothing is lost or doubled through %i failures (written all the same: %s)",
  async (failures, landsAnyway) => {
    const { book, desk, type, times } = opened();
    Object.assign(book, { failures, landsAnyway });
    for (const text of ["446 4000", "12 4100", "7701 4200 L2"]) {
      type(text);
      await tick();
    }
    desk.undo();
    type("234 4300");
    await desk.sync();
    expect(times()).toEqual({ "X99 446": "18:40:00", "SWE 12": "18:41:00", "FIN-1234": "18:43:00" });
    expect(filled(book.input)).toHaveLength(4);
    expect(desk.state()).toMatchObject({ waiting: [], refused: [], failure: undefined });
    expect(book.kept).toEqual([]);
  },
);

test("a finish follows its row through a sort, and gives way to what was typed on the sheet", async () => {
  const { book, desk, type, times } = opened();
  type("12 4100");
  type("234 4200");
  const [headers, aava, ...rest] = book.input.finishes;
  book.input = { ...book.input, finishes: [headers, ...rest.reverse(), [aava[0], aava[1], "18:50:00", ""]] };
  await desk.sync();
  expect(times()).toEqual({ "SWE 12": "18:41:00", "FIN-1234": "18:50:00" });
  expect([desk.state().refused, desk.state().done]).toMatchObject([
    [{ text: "234 4200" }],
    [{ text: "12 4100" }],
  ]);
});

test("what was waiting when the pane closed is written only when the scorer says so", async () => {
  const before = opened();
  before.type("12 4100");
  const { desk, times } = opened(before.book.kept);
  await desk.sync();
  expect(times()).toEqual({});
  desk.settleLeftOver(true);
  await desk.sync();
  expect(times()).toEqual({ "SWE 12": "18:41:00" });
});

test("crowded finishes give up the empty rows of earlier races, and no others", () => {
  const season = (count) => {
    const races = Array.from({ length: count }, (_, at) => ({ Race: at + 1 }));
    const rows = (Race) => [
      [Race, 12, "19:00", ""],
      [Race, 446, "", ""],
      [Race, 7701, "", 0.9],
      [Race, 555, "", ""],
    ];
    return evening({ races, finishes: races.flatMap(({ Race }) => rows(Race)) });
  };
  expect(spareRows(season(20))).toEqual([]);
  // 320 races of 4 rows of 4 cells are over half of the 10,000.
  expect(spareRows(season(320))).toEqual(Array.from({ length: 319 }, (_, race) => 4 * race + 1));
});
