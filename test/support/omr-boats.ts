/** A made-up boat with every sail, each fully measured. */
export function fullyRiggedBoat() {
  const main = {
    P: 15,
    Pr: 0.1,
    E: 5,
    Er: 0.06,
    ML1: 15.6,
    ML2: 14.9,
    HB: 1.1,
    RDM: 0.4,
    LPM: 4.8,
    B: 4,
    Tb: 1,
    VLM: 15.2,
    MC: 0.7,
  };
  const jib = { LL: 13, LLrg: 0.04, FG: 4, Frg: 0.1, LG1: 12, LG2: 11.8, HG: 0.07, Lrg: -0.05, LPG: 3.5 };
  const flying = (SF: number, SMG: number) => ({ SL1: 17, SL2: 15, SF, SMG });
  const sail = (prefix: string, measurements: Record<string, number>, scale = 1) =>
    Object.fromEntries(
      Object.entries(measurements).map(([name, value]) => [
        `${prefix} ${name}`,
        Number((value * scale).toFixed(2)),
      ]),
    );
  return {
    ...{
      Boat: "Wandering Albatross",
      Sail: "AUS 1234",
      Notation: "Measured overseas, with an independent observer.",
    },
    ...{ LOA: 12, LOAA: 11, FOC: 0.15, AOC: 0.1, BOA: 7.2, Boards: "fixed keel", Propellers: "2 folding" },
    ...{ WM: 4500, WE: 80, WCD: 400, NC: 5, Weighed: "2014-05-01" },
    ...main,
    ...jib,
    ...flying(9.6, 8.4),
    ...sail("Screacher", flying(8.4, 4.9)),
    ...sail("Small screacher", flying(6.2, 3)),
    ...sail("Staysail", jib, 0.6),
    ...sail("Drifter", jib, 1.2),
    ...sail("Mizzen", main, 0.5),
    ...sail("Second main", main),
  };
}

/** Made-up boats as a register's grid, from their cells by header. */
export function registerOf(boats: Record<string, unknown>[]) {
  const headers = [...new Set(boats.flatMap(Object.keys))];
  return [headers, ...boats.map((boat) => headers.map((header) => boat[header] ?? ""))];
}

/** Made-up boats that between them take every branch of the rule. With `slips`, some lack a cell or have a wrong one. */
export function randomBoats(count: number, seed: number, slips = false) {
  const next = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const between = (least: number, most: number) => Number((least + (most - least) * next()).toFixed(2));
  const oneOf = (...choices: unknown[]) => choices[Math.floor(next() * choices.length)];
  const sometimes = (share: number, cells: object) => (next() < share ? cells : {});
  const under = (prefix: string, cells: object) =>
    Object.fromEntries(Object.entries(cells).map(([name, value]) => [prefix + name, value]));
  const times = (size: number, least: number, most: number) => between(size * least, size * most);

  const main = (size: number) => {
    const [P, E] = [times(size, 1.1, 1.3), times(size, 0.38, 0.45)];
    const measured = {
      ...{ P, E, ML1: times(P, 1.01, 1.05), ML2: times(P, 0.97, 1), LPM: times(E, 0.94, 0.99) },
      ...sometimes(0.8, {
        Pr: between(-0.05, 0.2),
        Er: between(-0.05, 0.1),
        HB: between(0.1, 1.2),
        RDM: between(-0.1, 0.8),
      }),
      ...sometimes(0.4, { B: oneOf(E, times(E, 0.7, 1.3)), Tb: times(E, 0.2, 0.36) }),
      ...sometimes(0.4, { MC: between(0.3, 0.9), ...sometimes(0.5, { VLM: times(P, 1, 1.05) }) }),
    };
    const given = { MSAM: times(size * size, 0.25, 0.35) };
    return {
      ...oneOf(measured, measured, measured, given, { ...measured, ...given }),
      ...sometimes(0.1, { MAM: between(1, 5) }),
    };
  };
  const headsail = (prefix: string, area: string, size: number) => {
    const [LL, FG] = [times(size, 1, 1.15), times(size, 0.3, 0.42)];
    const rounds = {
      LLrg: between(-0.1, 0.1),
      Frg: between(-0.1, 0.2),
      HG: between(0.02, 0.1),
      Lrg: between(-0.2, 0.1),
    };
    const edges = { FG, LG1: times(LL, 0.88, 0.95), LG2: times(LL, 0.88, 0.92), ...rounds };
    const measured = under(prefix, { LL, LPG: times(FG, 0.85, 0.92), ...sometimes(0.8, edges) });
    return oneOf(measured, measured, measured, { [area]: times(size * size, 0.15, 0.25) });
  };
  const flying = (prefix: string, area: string, size: number) => {
    const SF = oneOf(4, times(size, 0.25, 0.85), times(size, 0.6, 0.85));
    // Some are exactly on a limit of §7.5 or §7.7.
    const SMG = oneOf(SF * 0.75, SF * 0.52, times(SF, 0.4, 0.55), times(SF, 0.5, 1.05), times(SF, 0.75, 1));
    const measured = under(prefix, { SL1: times(size, 1.2, 1.4), SL2: times(size, 1.1, 1.2), SF, SMG });
    const given = { [area]: oneOf(40, times(size * size, 0.1, 0.9)) };
    return oneOf(measured, measured, measured, given, { ...given, ...under(prefix, { SF, SMG }) });
  };

  return Array.from({ length: count }, (_, at) => {
    const LOA = between(5.5, 16);
    const WM = Math.round(LOA ** 3 * between(1.2, 4));
    const boat: Record<string, unknown> = {
      ...{ Boat: `Boat ${at + 1}`, Sail: `S ${at + 1}`, LOA, WM },
      ...sometimes(0.5, { FOC: between(0, 0.4), AOC: between(0, 0.4) }),
      ...sometimes(0.5, { LOAA: oneOf(LOA, times(LOA, 0.85, 1.05)) }),
      Boards: oneOf("", "effective", "none", "fixed keel", "open case", "DB", 0.985),
      Propellers: oneOf("", "none", "1 folding", "1 fixed", "2 folding", "2 fixed", 0.97),
      // The tenth anniversary of the second is the tests' rating date, and of the third the day before.
      Weighed: oneOf("", "2016-07-01", "2016-06-30", "2012-02-29", "2024-03-09"),
      ...sometimes(0.5, { WE: between(5, 90) }),
      ...sometimes(0.9, { WCD: Math.round(between(80, 600)), NC: oneOf("", 2, 3, 5) }),
      ...main(LOA),
      ...(next() < 0.9 ? headsail("", "MSAG", LOA) : { MSAG: "none" }),
      ...sometimes(0.7, flying("", "MSASp", LOA)),
      ...sometimes(0.6, flying("Screacher ", "MSASc", LOA)),
      ...sometimes(0.35, flying("Small screacher ", "Small screacher MSASc", LOA)),
      ...sometimes(0.2, headsail("Staysail ", "MSAS", LOA * 0.6)),
      ...sometimes(0.2, headsail("Drifter ", "MSAD", LOA * 1.1)),
      ...sometimes(0.15, under("Mizzen ", main(times(LOA, 0.5, 1.2)))),
      ...sometimes(0.1, under("Second main ", main(LOA))),
      ...sometimes(0.06, { RL: times(LOA, 0.9, 1) }),
      ...sometimes(0.06, { RW: WM + 200 }),
      ...sometimes(0.06, { RSA: times(LOA * LOA, 0.5, 0.8) }),
      ...sometimes(0.06, { Drag: 0.9712 }),
      ...sometimes(0.06, { LF: 0.312 }),
    };
    for (let slip = 0; slips && slip < 2; slip++) {
      const header = oneOf(...Object.keys(boat).slice(2)) as string;
      boat[header] = oneOf(
        "",
        "",
        "",
        "",
        "",
        "lots",
        typeof boat[header] === "number" ? boat[header] * 3 : "",
      );
    }
    return boat;
  });
}
