// All boats here are made up.
import { EASY_CAT } from "./boats";
import { OMR } from "../../src/omr/rule";
import { rateRegister } from "../../src/register/rate";
import { boatIn, draftIn, linkTo, namesBoat } from "../../src/whatif/form/link";
import { OMR_PROFILE } from "../../src/whatif/rules/omr";
import { subjectOf } from "../../src/whatif/subject";
import { gridOf } from "../support/tables";

const NAMES = [
  ["A&B #1 = <ä>", "50%"],
  ["Twin", "2"],
  ["Twin", "3"],
  ["Twin", "3"],
  ["Twin", ""],
  ["", "9"],
];
const rated = rateRegister(OMR, gridOf(NAMES.map(([Boat, Sail]) => ({ ...EASY_CAT, Boat, Sail }))), {});
const boats = rated.map(({ record }) => record);
const subject = subjectOf(OMR_PROFILE, rated[0], {});

test("each boat's link finds her, and no other", () => {
  expect(boats.map((_, at) => boatIn(linkTo(boats, at), boats))).toEqual([0, 1, 2, 3, 4, 5]);
  expect(linkTo(boats, 0)).toMatch(/^#[\w%+=&.-]+$/);
});

test("a link outlasts a new order, and one to a boat that has gone finds none", () => {
  expect(boatIn(linkTo(boats, 1), [...boats].reverse())).toBe(4);
  expect(boatIn(linkTo(boats, 1), boats.slice(2))).toBeUndefined();
  expect([namesBoat("#division-1"), namesBoat(""), namesBoat("#sail=9")]).toEqual([false, false, true]);
});

test("a link holds the scenario", () => {
  const draft = { sails: ["Spinnaker", "Staysail"], texts: { "main.size": "41,5", propellers: "1 fixed" } };
  const link = linkTo(boats, 0, subject, draft);
  expect(link).toContain("remove=Spinnaker&add=Staysail");
  expect(draftIn(link, subject)).toEqual({ draft, unknown: [] });
});

test("a sail that she has bought since is not taken away, and what means nothing is named", () => {
  expect(draftIn("#sail=9&add=Spinnaker&remove=Mainsail&constructor=1&notation=x&wm=900", subject)).toEqual({
    draft: { sails: [], texts: { wm: "900" } },
    unknown: ["remove=Mainsail", "constructor=1", "notation=x"],
  });
});
