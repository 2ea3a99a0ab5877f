import { Button, makeStyles, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../../src/text/language";
import { Row, Section } from "./layout";

const useStyles = makeStyles({ sheet: { maxWidth: "100%", overflowWrap: "anywhere" } });

interface SheetChooserProps {
  fileName: string;
  sheets: readonly string[];
  disabled?: boolean;
  onChoose(sheet: string): void;
}

/** A button for each sheet that could hold the table. None is chosen beforehand. */
export function SheetChooser({ fileName, sheets, disabled, onChoose }: SheetChooserProps): ReactElement {
  const styles = useStyles();
  return (
    <Section title={t`Which sheet?`} takesFocus>
      <Text>{t`Several sheets of ${fileName} could be meant. Choose the one to read.`}</Text>
      <Row>
        {sheets.map((sheet) => (
          <Button
            key={sheet}
            className={styles.sheet}
            disabledFocusable={disabled}
            onClick={() => onChoose(sheet)}
          >
            {sheet}
          </Button>
        ))}
      </Row>
    </Section>
  );
}
