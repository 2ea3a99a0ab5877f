import { jsonRecords } from "../../src/orc/json-records";
import { messages } from "../../src/orc/messages";

/** Some 600 kB, which is several pieces. */
function records(more: object = {}) {
  return Array.from({ length: 600 }, (_, at) => ({ RefNo: `R${at}`, Club: "x".repeat(1000), ...more }));
}

describe("a long answer of the service", () => {
  test.each([
    ["plain records", records()],
    ["what looks like a record's end inside a text", records({ YachtName: "},{".repeat(20) })],
    ["lists of objects inside a record", records({ Sails: Array(5).fill({ Area: 1 }) })],
  ])("gives every record in order, with %s", (_, rms) => {
    expect([...jsonRecords(JSON.stringify({ rms }))]).toEqual(rms);
  });

  test("takes nothing from a list that follows the records", () => {
    const text = JSON.stringify({ rms: records(), Countries: records({ Name: "Finland" }) }, undefined, 2);
    expect([...jsonRecords(text)]).toEqual(records());
  });

  test("is refused when its end is missing", () => {
    const text = JSON.stringify({ rms: records() }).slice(0, -500);
    expect(() => [...jsonRecords(text)]).toThrow(messages.cutOff().text());
  });
});
