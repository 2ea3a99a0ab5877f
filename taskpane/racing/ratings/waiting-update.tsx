import { Link } from "@fluentui/react-components";
import { type ReactElement, useContext } from "react";
import { t } from "../../../src/text/language";
import { Message } from "../../components/message";
import { nameBoats } from "../../components/name-boats";
import { useAnswer } from "../../components/use-answer";
import { OpenView } from "../../components/view";
import { describeError, isCellEditing } from "../../excel/errors";
import type { OpenRegatta } from "../open-regatta";
import { waitingBoats } from "./keep";

export function hasNoCopy(): string {
  return t`This regatta has no ratings of its own yet, so every race follows the present ones. Go back, and choose Bring up to date.`;
}

export async function noticeOf(regatta: OpenRegatta): Promise<{ failure?: string; boats?: string[] }> {
  if (!regatta.tables.ratings) return { failure: hasNoCopy() };
  try {
    return { failure: regatta.unkept, boats: await waitingBoats(regatta) };
  } catch (error) {
    if (isCellEditing(error)) throw error;
    return { failure: t`New ratings for "${regatta.name}" can't be looked for. ${describeError(error)}` };
  }
}

/** Says that the source or the entries have ratings that the regatta hasn't taken up. */
export function WaitingUpdate({ regatta }: { regatta: OpenRegatta }): ReactElement {
  const open = useContext(OpenView);
  const { failure, boats = [] } = useAnswer(noticeOf, regatta) ?? {};
  return (
    <>
      {failure && <Message intent="warning">{failure}</Message>}
      {boats.length > 0 && (
        <Message intent="warning">
          {t`"${regatta.name}" has an update waiting for ${nameBoats(boats)}.`}{" "}
          <Link
            inline
            onClick={() => open("update-ratings", regatta.tables.finishes.id)}
          >{t`See what has changed`}</Link>
        </Message>
      )}
    </>
  );
}
