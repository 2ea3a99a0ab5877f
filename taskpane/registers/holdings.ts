import { type RatedBoat, rateRegister } from "../../src/register/rate";
import { t } from "../../src/text/language";
import { needsAction } from "../../src/text/notes";
import { type Holding, type Lead, leadsOf, readHolding } from "../components/holding";
import { certificateStatuses, dueBoats } from "./certificate/changes";
import { openHistory } from "./certificate/issue";
import type { CertificateKind } from "./certificate/kind";
import { findRegisters, type OpenRegister, openRegister } from "./open-register";

/** The registers of one rule. `more` is what else that rule has to be done. */
export async function registerHoldings(
  kind: CertificateKind,
  more?: (register: OpenRegister, boats: readonly RatedBoat[]) => Lead[],
): Promise<Holding[]> {
  const { rule } = kind.register;
  const view = (name: string): string => `${rule.name.toLowerCase()}-${name}`;
  const holdings = (await findRegisters(kind.register)).map((ref) =>
    readHolding({ id: ref.id, title: ref.sheet }, view("register"), async () => {
      const register = (await openRegister(kind.register, ref))!;
      const boats = rateRegister(rule, register.cells, rule.readSettings(register.settings)).flatMap(
        (boat) => boat ?? [],
      );
      const noted = boats.filter(({ notes }) => notes.some(needsAction)).length;
      const { issues } = await openHistory(kind);
      // A club that has issued none may not want any.
      const due = issues.length > 0 ? dueBoats(certificateStatuses(kind, boats, issues)).length : 0;
      return {
        summary: t`Boats with a rating: ${boats.filter(({ result }) => result).length} of ${boats.length}.`,
        toDo: [
          ...leadsOf(
            [noted, t`Boats that need action: ${noted}`, view("register")],
            [due, t`Certificates that are due: ${due}`, view("certificate")],
          ),
          ...(more?.(register, boats) ?? []),
        ],
        usual: leadsOf(
          [true, t`Add or edit a boat`, view("form")],
          [boats.length, t`Publish the register`, view("publish")],
        ),
      };
    }),
  );
  return Promise.all(holdings);
}
