import { Checkbox, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Figure, figureId, type Overrides } from "../../../src/register/matching/computed";
import { importedHeader, nameOf } from "../../../src/register/matching/read-boats";
import { display } from "../../../src/tables/display";
import type { Field, Fields } from "../../../src/tables/fields";
import { groupBy } from "../../../src/tables/groups";
import { localName, t } from "../../../src/text/language";
import { Remark, Section } from "../../components/layout";
import { Message } from "../../components/message";
import { useFirst } from "../../components/use-first";

interface Choosing {
  figures: readonly Figure[];
  onChoose(overrides: Overrides): void;
}

function describe({ boat, given, worked, verdict }: Figure, { decimals }: Field): string {
  const [name, yours] = [nameOf(boat), display(given, decimals)];
  if (verdict === "unmeasured") return t`${name}: yours ${yours}, and no measurements`;
  if (worked === undefined) return t`${name}: yours ${yours}, and her measurements are incomplete`;
  return t`${name}: yours ${yours}, measured ${display(worked, decimals)}`;
}

/** One figure, such as RW, with a box for each boat and one for them all. */
function FigureChoices({ figures, field, onChoose }: Choosing & { field: Field }): ReactElement {
  const [shown, more] = useFirst(figures, figures[0].verdict === "unmeasured" ? 0 : 5);
  const header = localName(field.header);
  const count = figures.filter(({ used }) => used).length;
  const choose = (those: readonly Figure[], used: unknown): void =>
    onChoose(new Map(those.map((figure) => [figureId(figure), used === true])));
  const box = (figure: Figure, label: string): ReactElement => (
    <Checkbox
      key={figure.boat.row}
      label={label}
      checked={figure.used}
      onChange={(_, { checked }) => choose([figure], checked)}
    />
  );
  if (figures.length === 1) return box(figures[0], t`Use my ${header} for ${describe(figures[0], field)}`);
  return (
    <div role="group" aria-label={header}>
      <Checkbox
        label={t`Use my ${header} for these ${figures.length} boats`}
        checked={count === figures.length || (count > 0 && "mixed")}
        onChange={(_, { checked }) => choose(figures, checked)}
      />
      <div style={{ display: "flex", flexDirection: "column", marginInlineStart: 20 }}>
        {shown.map((figure) => box(figure, describe(figure, field)))}
        {more}
      </div>
    </div>
  );
}

/** The results in the user's sheet: what they are kept for, which don't agree, and which are to override. */
export function ImportedResults({
  figures,
  fields,
  onChoose,
}: Choosing & { fields: Fields }): ReactElement | null {
  if (figures.length === 0) return null;
  const withVerdict = (...verdicts: Figure["verdict"][]): Figure[] =>
    figures.filter(({ verdict }) => verdicts.includes(verdict));
  const compared = withVerdict("same", "differs", "unchecked");
  const headers = Object.entries(fields).flatMap(([key, { header }]) =>
    compared.some((figure) => figure.key === key) ? localName(header) : [],
  );
  const choices = (
    verdict: Figure["verdict"],
    intent: "warning" | "info",
    text: (count: number) => string,
  ): ReactElement | null => {
    const those = withVerdict(verdict);
    if (those.length === 0) return null;
    return (
      <>
        <Message intent={intent}>{text(those.length)}</Message>
        {[...groupBy(those, ({ key }) => key)].map(([key, group]) => (
          <FigureChoices key={key} figures={group} field={fields[key]} onChoose={onChoose} />
        ))}
      </>
    );
  };
  return (
    <Section title={t`Figures that your sheet works out`}>
      {compared.length > 0 && (
        <>
          <Text>{t`The boats are rated from their measurements. Your ${headers.join(", ")} are kept for comparison, in columns such as "${importedHeader(headers[headers.length - 1])}".`}</Text>
          <Text>{t`Figures that agree with the measurements: ${withVerdict("same").length} of ${compared.length}.`}</Text>
        </>
      )}
      {figures.some(({ verdict }) => verdict !== "same") && (
        <Remark>{t`A ticked figure becomes an override: it decides her rating, whatever is measured later, until you release it.`}</Remark>
      )}
      {choices(
        "differs",
        "warning",
        (count) =>
          t`Figures that differ from what the measurements give: ${count}. Check that no column was missed.`,
      )}
      {choices(
        "unchecked",
        "warning",
        (count) =>
          t`Figures that can't be worked out: ${count}. Complete the measurements in the register, or tick the figures to use them.`,
      )}
      {choices(
        "unmeasured",
        "info",
        (count) =>
          t`Figures with no measurements at all: ${count}. They are used as they stand, unless you untick them.`,
      )}
    </Section>
  );
}
