/** Excel on the web gives #CALC! for a call whose arguments have more cells than this. See docs/reference/limits.md. */
export const MOST_CELLS_IN_A_CALL = 10_000;
