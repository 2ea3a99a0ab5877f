// Choices that are kept with the workbook, as custom document properties. Unlike an add-in's settings, they are not
// tied to one installation's identity.
import { ensureFormat } from "./format-version";

/** Desktop Excel cuts off a longer key or value. */
export const LONGEST_PROPERTY = 255;

function keyOf(name: string): string {
  return `Scratchsheet ${name}`.slice(0, LONGEST_PROPERTY);
}

/** What was chosen for each name, if anything was. */
export function readChoices(names: readonly string[]): Promise<(string | undefined)[]> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const { custom } = context.workbook.properties;
    const found = names.map((name) => custom.getItemOrNullObject(keyOf(name)).load("value"));
    await context.sync();
    return found.map((property) => (property.isNullObject ? undefined : String(property.value)));
  });
}

export function keepChoice(name: string, choice: string): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    await ensureFormat(context);
    context.workbook.properties.custom.add(keyOf(name), choice);
    await context.sync();
  });
}
