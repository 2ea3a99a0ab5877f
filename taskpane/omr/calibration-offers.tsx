import { Button, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import {
  bestFit,
  type Calibration,
  type Fit,
  fitNotes,
  verdictNote,
} from "../../src/omr/calibration/calibrate";
import { t } from "../../src/text/language";
import { inWords } from "../../src/text/notes";
import { Remark, Row, Section } from "../components/layout";
import { Message } from "../components/message";

interface OffersProps {
  calibration: Calibration;
  /** The Length factor setting as it stands; "" while ratings are provisional. */
  current: string;
  busy: boolean;
  onAdopt(fit: Fit): void;
}

/** The verdict, then the constant and any curve, each with its button. */
export function CalibrationOffers({ calibration, current, busy, onAdopt }: OffersProps): ReactElement {
  const { constant, curve } = calibration;
  const best = bestFit(calibration);

  function offer(fit: Fit, title: string, action: string): ReactElement {
    const inUse = String(fit.setting) === current;
    return (
      <>
        <Text weight="semibold">{title}</Text>
        <Remark>{inWords(fitNotes(fit))}</Remark>
        <Row>
          <Button
            appearance={fit === best ? "primary" : "secondary"}
            disabledFocusable={busy || inUse}
            onClick={() => onAdopt(fit)}
          >
            {inUse ? t`In use` : action}
          </Button>
        </Row>
      </>
    );
  }

  return (
    <Section title={t`Length factor`}>
      <Text>
        {current ? t`The setting is now ${current}.` : t`It isn't set yet, so the ratings are provisional.`}
      </Text>
      <Message intent={best.missed.length === 0 ? "success" : "warning"}>
        {verdictNote(calibration).text()}
      </Message>
      {curve && offer(curve, t`Curve (${curve.setting})`, t`Adopt the curve`)}
      {offer(constant, t`Constant (${constant.setting})`, t`Adopt the constant`)}
    </Section>
  );
}
