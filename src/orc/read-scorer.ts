// ORC Scorer's .orcsc: XML in which each boat of the Fleet carries her certificate as a JSON record.
import { type Element, parseXML } from "@borgar/simple-xml";
import { attempt, InputError } from "../tables/input-error";
import type { Pausable } from "../tables/pausable";
import { MAX_ELEMENTS } from "../xlsx/limits";
import { childOf, countOf } from "../xlsx/read/xml";
import { blankCertificate, type Found, type Identity } from "./certificate";
import { jsonRecords } from "./json-records";
import { messages } from "./messages";
import { identifyRecord, readRecord } from "./read-json";
import { cleanText, readingRecords } from "./records";

/** A boat of the fleet, without her owner, skipper or anything else that the file says of people. */
interface Entered {
  sail: string;
  boat: string;
  /** Her certificate, or "" if she has none. */
  text: string;
}

/** RMS2 is a boat's alternative certificate. */
const CERTIFICATE_TAGS = ["RMS", "RMS2"];

export function isScorerFile(text: string): boolean {
  return /^\s*(<[?!][^<>]*>\s*)*<event[\s/>]/.test(text.slice(0, 2000));
}

function fleetOf(text: string): Element[] {
  if (countOf(text, /<[^/]/g) > MAX_ELEMENTS) throw new InputError(messages.largeScorerFile());
  try {
    return childOf(parseXML(text).root ?? undefined, "Fleet")?.children ?? [];
  } catch {
    throw new InputError(text.includes("</event>") ? messages.damagedScorerFile() : messages.cutOff());
  }
}

function textIn(row: Element, tag: string): string {
  const element = childOf(row, tag);
  return element?.children.length === 0 ? element.textContent.trim() : "";
}

/** A boat that is entered in two classes has the same certificate in both. */
function enteredIn(fleet: readonly Element[]): Entered[] {
  const all = fleet.flatMap((row) => {
    const names = { sail: cleanText(textIn(row, "SailNo")), boat: cleanText(textIn(row, "YachtName")) };
    const texts = CERTIFICATE_TAGS.map((tag) => textIn(row, tag)).filter(Boolean);
    return (texts.length > 0 ? texts : [""]).map((text) => ({ ...names, text }));
  });
  return [...new Map(all.map((entered) => [entered.text || entered, entered])).values()];
}

function recordOf({ text }: Entered): unknown {
  if (!text) throw new InputError(messages.noScorerCertificate());
  if (!text.startsWith("{")) throw new InputError(messages.oldScorerCertificate());
  const records = attempt(() => [...jsonRecords(text)]);
  if (records instanceof InputError) throw new InputError(messages.damagedScorerCertificate());
  return records[0];
}

function identify({ sail, boat }: Entered): Identity {
  return { ...blankCertificate(), sail, boat };
}

export function readingScorerFile(text: string): Pausable<Found> {
  const fleet = enteredIn(fleetOf(text));
  if (!fleet.some((entered) => entered.text)) throw new InputError(messages.emptyScorerFile());
  return readingRecords(fleet, identify, (entered) => {
    const record = recordOf(entered);
    const named = identifyRecord(record);
    return readRecord(record, {
      ...named,
      sail: named.sail || entered.sail,
      boat: named.boat || entered.boat,
    });
  });
}
