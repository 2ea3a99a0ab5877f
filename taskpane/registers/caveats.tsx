import type { ReactElement } from "react";
import { caveatsOf } from "../../src/register/tables";
import { needsAction } from "../../src/text/notes";
import { t } from "../../src/text/language";
import { NoteList } from "../components/note-list";
import type { RegisterKind } from "./kind";
import type { RatedRegister } from "./rated-register";

interface Props extends Pick<RatedRegister, "register" | "boats"> {
  kind: RegisterKind;
  /** Whether to leave out what is only information. */
  urgent?: boolean;
}

/** What is true of the whole register, said once. */
export function Caveats({ kind: { rule }, register, boats, urgent }: Props): ReactElement {
  const notes = caveatsOf(rule, rule.readSettings(register.settings), boats);
  return <NoteList label={t`The whole register`} notes={urgent ? notes.filter(needsAction) : notes} />;
}
