import { currentLanguage } from "../../src/text/language";

/** The countries that issue ORC certificates: ORC's national letters, and the ISO code that names each in any language. */
// prettier-ignore
const REGIONS = {
  ARG: "AR", AUS: "AU", AUT: "AT", BRA: "BR", BUL: "BG", CAN: "CA", CHN: "CN", CRO: "HR", CYP: "CY", DEN: "DK",
  ECU: "EC", ESP: "ES", EST: "EE", FIN: "FI", FRA: "FR", GBR: "GB", GER: "DE", GRE: "GR", HKG: "HK", HUN: "HU",
  IRL: "IE", ISR: "IL", ITA: "IT", JPN: "JP", KOR: "KR", LAT: "LV", LTU: "LT", MLT: "MT", MNE: "ME", NED: "NL",
  NOR: "NO", PER: "PE", POL: "PL", POR: "PT", ROU: "RO", RSA: "ZA", RUS: "RU", SLO: "SI", SUI: "CH", SWE: "SE",
  TUR: "TR", UKR: "UA", USA: "US",
};

/** In alphabetical order of their names. */
export function countries(): { code: string; name: string }[] {
  const language = currentLanguage();
  const names = "DisplayNames" in Intl ? new Intl.DisplayNames(language, { type: "region" }) : undefined;
  return Object.entries(REGIONS)
    .map(([code, region]) => ({ code, name: names?.of(region) ?? code }))
    .sort((a, b) => a.name.localeCompare(b.name, language));
}
