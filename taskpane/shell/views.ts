import { CERTIFICATES_VIEWS } from "../certificates/cards";
import { CHECK_VIEWS } from "../check/cards";
import type { View } from "../components/view";
import { FINRATING_VIEWS } from "../finrating/cards";
import { OMR_VIEWS } from "../omr/cards";
import { PHRF_VIEWS } from "../phrf/cards";
import { RACING_VIEWS } from "../racing/cards";
import { WHATIF_VIEWS } from "../whatif/cards";

export const VIEWS: readonly View[] = [
  ...CERTIFICATES_VIEWS,
  ...OMR_VIEWS,
  ...PHRF_VIEWS,
  ...FINRATING_VIEWS,
  ...RACING_VIEWS,
  ...WHATIF_VIEWS,
  ...CHECK_VIEWS,
];
