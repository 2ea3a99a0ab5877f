import { download, type Query, queryUrl } from "../../../taskpane/certificates/orc-service";
import {
  answers,
  NO_CERTIFICATES,
  SIGN_IN_PAGE,
  type StandIn,
  startStandIn,
} from "../../support/orc-stand-in";

const FLEET: Query = { by: "fleet", country: "FIN", family: "3", year: 2026 };
let service: StandIn;
beforeEach(async () => (service = await startStandIn()));
afterEach(() => service.close());

const ask = (query: Query, more = {}) => download(query, { address: service.address, ...more });

test("a fleet's address is the one that ORC's clients use", () => {
  expect(queryUrl(FLEET)).toBe(
    "https://data.orc.org/public/WPub.dll?action=DownRMS&CountryId=FIN&ext=json&Family=3&VPPYear=2026",
  );
});

test.each([
  ["sail", "FIN &ext=csv#Å+", "SailNo=FIN%20%26ext%3Dcsv%23%C3%85%2B"],
  ["reference", "04590004860", "RefNo=04590004860"],
] as const)("a %s number stays text in the address", async (by, number, parameter) => {
  service.answer = answers.with('{"rms": [{}]}');
  await ask({ by, number });
  expect(service.requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
    `GET /public/WPub.dll?action=DownBoatRMS&${parameter}&ext=json`,
  ]);
});

test("a long answer arrives whole, with its progress", async () => {
  const body = JSON.stringify({ rms: [{ YachtName: "Ä".repeat(300_000) }] });
  service.answer = answers.with(body);
  const shares: number[] = [];
  const bytes = await ask(FLEET, { onProgress: (share: number) => shares.push(share) });
  expect(new TextDecoder().decode(bytes)).toBe(body);
  expect(shares.at(-1)).toBe(1);
});

test.each([
  ["an error status", answers.with(SIGN_IN_PAGE, 503), /error 503\. Try again/],
  ["a web page", answers.with(SIGN_IN_PAGE), /web page.*sign in/],
  ["an empty answer", answers.with(""), /empty answer\. Try again/],
  ["no certificates", answers.with(NO_CERTIFICATES), /FIN in 2026\. Try the year before/],
  ["no connection", answers.hangUp, /could not be reached\. Check/],
  ["a broken connection", answers.brokenOff, /broke before.*Try again/],
])("%s gets its cause and a next step", async (_, answer, message) => {
  service.answer = answer;
  await expect(ask(FLEET)).rejects.toThrow(message);
});

test("an unknown boat is named", async () => {
  service.answer = answers.with(NO_CERTIFICATES);
  await expect(ask({ by: "sail", number: "FIN-1" })).rejects.toThrow(/sail number FIN-1\. Check/);
  await expect(ask({ by: "reference", number: "X1" })).rejects.toThrow(/number X1\. A reissued/);
});

test.each([
  ["before", answers.silence],
  ["in the middle of", (response) => response.write('{"rms": [')],
])("silence %s the answer times out", async (_, answer) => {
  service.answer = answer;
  await expect(ask(FLEET, { patienceSeconds: 0.2 })).rejects.toThrow(/did not answer for 0.2 seconds/);
});

test("cancelling is not a failure of the service", async () => {
  const user = new AbortController();
  service.answer = () => user.abort();
  await expect(ask(FLEET, { signal: user.signal })).rejects.toMatchObject({ name: "AbortError" });
});
