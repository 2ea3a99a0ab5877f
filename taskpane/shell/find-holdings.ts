import type { Holding } from "../components/holding";
import { omrHoldings } from "../omr/holdings";
import { PHRF_CERTIFICATE } from "../phrf/certificate-kind";
import { regattaHoldings } from "../racing/holdings";
import { registerHoldings } from "../registers/holdings";

export async function findHoldings(): Promise<Holding[]> {
  return (await Promise.all([regattaHoldings(), omrHoldings(), registerHoldings(PHRF_CERTIFICATE)])).flat();
}
