import { certificatesTable } from "../src/certificates/table";
import { readCertificates } from "../src/orc/read";
import type { ResultTable } from "../src/tables/results";
import { readSheet, writeTable } from "../src/xlsx/files";
import { orcAnswer } from "./made-up/certificates";
import { type Finding, median, shown } from "./measure";

/** As many as Finland had in 2026. */
export const FLEET = 283;
const TIMES = 10;
const RUNS = 3;

/** The small work is timed as the mean of ten, as one run can end before its garbage is collected. */
async function growthOf(
  what: string,
  small: () => Promise<unknown>,
  large: () => Promise<unknown>,
  cells: number,
): Promise<Finding> {
  const time = async (work: () => Promise<unknown>, repeats: number): Promise<number> => {
    const start = performance.now();
    for (let run = 0; run < repeats; run++) await work();
    return (performance.now() - start) / repeats;
  };
  await small();
  const times: [number, number][] = [];
  for (let run = 0; run < RUNS; run++) times.push([await time(small, TIMES), await time(large, 1)]);
  const [few, many] = [0, 1].map((side) => median(times.map((pair) => pair[side])));
  return {
    name: `Time to ${what} ten times the cells as .xlsx`,
    figure: many / few,
    unit: "×",
    atMost: 13,
    detail: `${shown(few)} ms for ${shown(cells)} cells, ${shown(many)} ms for ${shown(TIMES * cells)}`,
  };
}

export async function xlsx(): Promise<Finding[]> {
  const [small, large] = [FLEET, TIMES * FLEET].map((boats) =>
    certificatesTable(readCertificates(orcAnswer(boats)).certificates),
  );
  const write = (table: ResultTable) => (): Promise<Uint8Array> => writeTable(table, "Certificates");
  const read = async (table: ResultTable): Promise<() => Promise<void>> => {
    const bytes = await write(table)();
    return async () => {
      const { length } = await readSheet(bytes, { holds: () => true });
      if (length !== table.rows.length + 1) throw new Error(`${length} rows were read back.`);
    };
  };
  const cells = small.rows.length * small.columns.length;
  return [
    await growthOf("write", write(small), write(large), cells),
    await growthOf("read", await read(small), await read(large), cells),
  ];
}
