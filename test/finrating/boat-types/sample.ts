import type { Grid } from "../../../src/tables/cells";

/** Made-up boat types. None is in the real FinRating table. */
export function sampleTypes(): Grid {
  // prettier-ignore
  return [
    ["Type", "FinRating", "FinRating light", "FinRating heavy", "Crew weight", "LOA", "LWL", "B", "D", "DISPL", "P", "E", "I", "ISP", "J", "SPL", "HLP", "HLU", "SL", "SHW", "SFL", "Remarks"],
    ["Tiira 22", 0.7812, 0.7655, 0.7934, 320, 6.7, 5.6, 2.3, 1.25, 1250, 7.6, 2.7, 7, 7, 2.4, 2.4, 3.6, 7.1, 7, 4.3, 4.3, "Made up"],
    ["Kuikka 27", 0.8431, 0.8302, 0.8516, 400, 8.2, 6.7, 2.7, 1.45, 2600, 9.2, 3.1, 9.6, 9.6, 3.1, 3.1, 4.6, 9.7, 9.5, 5.6, 5.6, "Made up"],
    ["Haahka 31.5", 0.9124, 0.9013, 0.9188, 520, 9.6, 8.2, 3.2, 1.8, 3900, 11.5, 4, 12, 12.2, 3.5, 3.5, 4.9, 12.1, 12, 6.3, 6.3, "Made up"],
    ["Merikotka 36", 0.9875, 0.9921, 0.9842, 640, 10.9, 9.4, 3.5, 2.1, 5400, 13.8, 4.8, 14.2, 14.5, 4, 4, 4.2, 14.2, 14.3, 7.2, 7.2, "Made up"],
    ["Merikotka 40 R", 1.0642, 1.0815, 1.0577, 780, 12.2, 10.7, 3.8, 2.4, 6700, 15.6, 5.5, 16, 16.6, 4.5, 4.5, 4.8, 16, 16.4, 8.2, 8.2, "Made up"],
  ];
}
