import { columnLetters } from "../src/xlsx/address";

/**
 * OMR as a rating officer would write it in ordinary cells: a column for each step of OMR_FLEET, and a row for each
 * boat. `[Name]` is her cell under that header. The formulas check no input and write no notes, and cover only the
 * sails that the made-up boats carry, so they do less than the function does.
 */
const flyingSail = (prefix: string): string => {
  const [sl1, sl2, sf, smg] = ["SL1", "SL2", "SF", "SMG"].map((part) => `[${prefix}${part}]`);
  return `${sf}*(${sl1}+${sl2})/4+(${smg}-${sf}/2)*(${sl1}+${sl2})/3`;
};
const girth = (prefix: string): string => `IF([${prefix}SF]>0,100*[${prefix}SMG]/[${prefix}SF],0)`;

/** `Least offwind` is the only column that OMR_FLEET doesn't show. */
export const FORMULAS: Record<string, string> = {
  RL: "[LOA]-[FOC]-[AOC]",
  WP: "IF(Settings!$B$2>EDATE([Weighed],120),-0.15*[WM],0)",
  TCW: "[WCD]+4*[NC]",
  CWA: "[WM]*MAX(0.1,MIN(0.3,0.3-0.2*([RL]-6.7)/5.5))",
  "Crew counted": "MIN([TCW],[CWA])",
  RW: "[WM]+[WP]+[Crew counted]",
  MSAM: "0.5*[ML1]*([LPM]+[HB])+0.66*([P]*[Pr]+[ML2]*[RDM]+[E]*[Er])",
  MAM: "[MC]/2*[P]",
  RSAM: "[MSAM]+[MAM]",
  MSAG: "0.5*([LL]*[LPG]+[LG1]*[HG])+0.66*([LL]*[LLrg]+[LG2]*[Lrg]+[FG]*[Frg])",
  RSAG: "[MSAG]",
  MSASp: flyingSail(""),
  "Spinnaker girth": girth(""),
  MSASc: flyingSail("Screacher "),
  "Screacher girth": girth("Screacher "),
  "Least offwind": "MAX([RSAG],0.36*[RSAM])",
  Configuration:
    'IF([MSASp]>=MAX([Least offwind],[MSASc]),IF([MSASc]>=[Least offwind],"spinnaker and screacher","spinnaker"),' +
    'IF([MSASc]>=[Least offwind],"screacher","main and genoa"))',
  "RSA offwind":
    'IF([Configuration]="spinnaker",0.3*([MSASp]-[RSAG]),IF([Configuration]="screacher",0.35*([MSASc]-[RSAG]),' +
    'IF([Configuration]="main and genoa",0.36*[RSAM],0.28*([MSASp]-[RSAG])+0.07*([MSASc]-[RSAG]))))',
  "Small screacher MSASc": flyingSail("Small screacher "),
  "Small screacher girth": girth("Small screacher "),
  Utility:
    "IF(IF([Small screacher MSASc]>0,[Small screacher MSASc],[MSASc])<[Least offwind],0," +
    "MAX(0,MIN(150,20*(52-IF([Small screacher MSASc]>0,[Small screacher girth],[Screacher girth])))))",
  RSAUSc: "0.25*[Utility]/100*(IF([Small screacher MSASc]>0,[Small screacher MSASc],[MSASc])-[RSAG])",
  RSAS: "0.5*[Staysail LL]*[Staysail LPG]",
  RSA: "[RSAM]+[RSAG]+[RSA offwind]+[RSAUSc]+[RSAS]",
  "Board factor": "VLOOKUP([Boards],Settings!$D$1:$E$4,2,FALSE)",
  "Propeller factor": "VLOOKUP([Propellers],Settings!$G$1:$H$5,2,FALSE)",
  Drag: "[Board factor]*[Propeller factor]",
  LF: "Settings!$B$1",
  Unrounded: "[Drag]*0.93*POWER([RL],[LF])*POWER([RSA],0.4)/POWER([RW],0.325)",
  OMR: "ROUND([Unrounded],3)",
};

/** §8 and §9, by the corner at which each stands on the sheet Settings. */
export const LOOK_UPS = {
  D1: Object.entries({ effective: 1, none: 0.98, "fixed keel": 0.995, "open case": 0.99 }),
  G1: Object.entries({ none: 1, "1 folding": 0.995, "1 fixed": 0.975, "2 folding": 0.99, "2 fixed": 0.9625 }),
};

/** The header row and the formulas, to stand on the right of a register that starts at A1. */
export function formulaRows(registerHeaders: readonly unknown[], boats: number): string[][] {
  const headers = [...registerHeaders, ...Object.keys(FORMULAS)];
  const rows = Array.from({ length: boats }, (_, at) =>
    Object.values(FORMULAS).map(
      (formula) =>
        `=${formula.replace(/\[(.+?)\]/g, (_, header) => `${columnLetters(headers.indexOf(header))}${at + 2}`)}`,
    ),
  );
  return [Object.keys(FORMULAS), ...rows];
}
