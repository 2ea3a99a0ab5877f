// The installation check runs in the user's language, so an example's sentence is put into words when it is asked for.
import { localName, t } from "../../text/language";

export function otherReadingsText(...readings: [setting: string, reading: string][]): string {
  const named = readings.map(([setting, reading]) => `${localName(setting)} "${localName(reading)}"`);
  return `ⓘ ${t`The fleet sheet also has each rating under the rule's other reading: ${named.join(", ")}.`}`;
}
