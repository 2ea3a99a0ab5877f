import type { Holding } from "../components/holding";
import { entryListHoldings } from "../finrating/entries/holdings";
import { declarationHoldings, omrHoldings } from "../omr/holdings";
import { PHRF_CERTIFICATE } from "../phrf/certificate-kind";
import { regattaHoldings } from "../racing/holdings";
import { registerHoldings } from "../registers/holdings";

export async function findHoldings(): Promise<Holding[]> {
  const kinds = [
    regattaHoldings(),
    entryListHoldings(),
    declarationHoldings(),
    omrHoldings(),
    registerHoldings(PHRF_CERTIFICATE),
  ];
  return (await Promise.all(kinds)).flat();
}
