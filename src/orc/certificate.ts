import type { Day } from "../tables/dates";
import { choiceFinder } from "../tables/fields";
import type { Note } from "../text/notes";
import type { Allowances } from "./allowances";
import type { SingleNumber } from "./fields";

/** Standard, double-handed or non-spinnaker. A boat may hold one of each. */
export type Family = "ORC" | "DH" | "NS" | (string & {});
export const STANDARD_FAMILY = "ORC";

const findFamily = choiceFinder({ ORC: ["standard"], DH: ["double-handed"], NS: ["non-spinnaker"] });

/** Old certificates name no family, and are all standard. */
export function familyOf(text: string | undefined): Family {
  return text ? (findFamily(text) ?? text.toUpperCase()) : STANDARD_FAMILY;
}

/** The three wind ranges for which a certificate carries a FinRating. */
export const WINDS = ["base", "light", "heavy"] as const;
export type Wind = (typeof WINDS)[number];

/** Time on distance in s/NM, and the time-on-time factor. */
export interface Rating {
  tod?: number;
  tot?: number;
}

/** What tells one boat from another. A text that isn't known is "". */
export interface Identity {
  /** ORC's reference number. A reissue has a new one, and some certificates have none. */
  ref: string;
  sail: string;
  boat: string;
  /** The boat's type or model, which ORC calls her class. */
  type: string;
  /** The national authority that issued the certificate. */
  country: string;
  /** The name of the boat's file with that authority, which outlives a reissue. */
  bin: string;
}

/** An ORC certificate, without its owner, club or address. */
export interface Certificate extends Identity {
  family: Family;
  /** In UTC, to the second. */
  issued?: Day;
  vppYear?: number;
  /** CDL, LOA, crew weight, and ORC's single and triple numbers. */
  numbers: Partial<Record<SingleNumber, number>>;
  /** The FinRatings that are printed on it. */
  published: Record<Wind, Rating>;
  allowances: Allowances;
  notes: Note[];
  /**
   * Where her file has several certificates of this boat and family: all of them, in one list that they share.
   * ORC lists only active certificates, so none of them replaces another.
   */
  listedWith?: Certificate[];
}

export interface Skipped {
  name: string;
  reason: Note;
  identity?: Identity;
}

/** What a file or a pasted text held. */
export interface Found {
  certificates: Certificate[];
  skipped: Skipped[];
  warnings: Note[];
}

export function blankCertificate(): Certificate {
  return {
    ref: "",
    sail: "",
    boat: "",
    type: "",
    country: "",
    bin: "",
    family: STANDARD_FAMILY,
    numbers: {},
    published: { base: {}, light: {}, heavy: {} },
    allowances: { windSpeeds: [], rows: {} },
    notes: [],
  };
}

/** How a message names a certificate: "FIN-123 Aava (04140004VE8)". */
export function certificateName({ ref, sail, boat }: Pick<Identity, "ref" | "sail" | "boat">): string {
  const name = `${sail} ${boat}`.trim();
  return name && ref ? `${name} (${ref})` : name || ref;
}
