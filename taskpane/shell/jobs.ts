import { CERTIFICATES_JOBS } from "../certificates/cards";
import { CHECK_JOBS } from "../check/cards";
import type { Job, View } from "../components/view";
import { FINRATING_JOBS } from "../finrating/cards";
import { OMR_JOBS } from "../omr/cards";
import { PHRF_JOBS } from "../phrf/cards";
import { RACING_JOBS } from "../racing/cards";
import { WHATIF_JOBS } from "../whatif/cards";

export const JOBS: readonly Job[] = [
  ...CERTIFICATES_JOBS,
  ...OMR_JOBS,
  ...PHRF_JOBS,
  ...FINRATING_JOBS,
  ...RACING_JOBS,
  ...WHATIF_JOBS,
  ...CHECK_JOBS,
];

/** A view by its id, and the job that it is part of. */
export function findView(id: string | undefined): { job: Job; view: View } | undefined {
  return JOBS.flatMap((job) => job.views.map((view) => ({ job, view }))).find(({ view }) => view.id === id);
}
