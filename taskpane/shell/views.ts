import type { ComponentType } from "react";
import { phrase } from "../../src/text/language";
import { CERTIFICATES_VIEWS } from "../certificates/cards";
import { CHECK_VIEWS } from "../check/cards";
import { FINRATING_VIEWS } from "../finrating/cards";
import { OMR_VIEWS } from "../omr/cards";
import { PHRF_VIEWS } from "../phrf/cards";
import { RACING_VIEWS } from "../racing/cards";
import { WHATIF_VIEWS } from "../whatif/cards";

/** The sections of the home page, in order. */
export const SECTIONS = {
  certificates: phrase("ORC certificates"),
  omr: phrase("OMR rating officer"),
  phrf: phrase("PHRF handicapper"),
  finrating: phrase("FinRating organiser"),
  racing: phrase("Club scorer"),
  whatif: phrase("Owner: what if?"),
  help: phrase("Help"),
};

/** One task: a card on the home page, and the page that it opens. */
export interface View {
  id: string;
  section: keyof typeof SECTIONS;
  title: string;
  /** One line, for the card. */
  description: string;
  Icon: ComponentType;
  /** Loaded when it is first opened. The shell gives it a heading and a back button. */
  Content: ComponentType;
}

export const VIEWS: readonly View[] = [
  ...CERTIFICATES_VIEWS,
  ...OMR_VIEWS,
  ...PHRF_VIEWS,
  ...FINRATING_VIEWS,
  ...RACING_VIEWS,
  ...WHATIF_VIEWS,
  ...CHECK_VIEWS,
];
