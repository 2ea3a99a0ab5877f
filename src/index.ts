// The library. Whatever is exported here is a promise to other programs: see docs/reference/library.md.
export { finRating, rateOmr, ratePhrf } from "./library/boats";
export type { FinRating, OmrRating, PhrfRating, Step } from "./library/boats";
export { loadCertificates, loadTable, readCertificates, readCsv } from "./library/files";
export type { Certificates } from "./library/files";
export {
  finRatingFleet,
  omrFleet,
  phrfFleet,
  raceResults,
  regattaResults,
  regattaStandings,
  seriesResults,
} from "./library/tables";
export type { Regatta, Table } from "./library/tables";
export type { Measurements, Settings } from "./library/inputs";
export type { Wind } from "./orc/certificate";
export type { Cell, Grid } from "./tables/cells";
export { InputError } from "./tables/input-error";
