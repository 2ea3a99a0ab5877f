import { type ListedCertificate, readCertificatesTable } from "../../certificates/table";
import { certificateFinder } from "../../certificates/find";
import { readPasted } from "../../orc/read-pasted";
import { STANDARD_FAMILY } from "../../orc/certificate";
import { type Cell, type Grid, isBlankOrZero } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { messages } from "../../tables/messages";
import { t } from "../../text/language";
import type { Note } from "../../text/notes";
import { aboutSide, type Side, sideOf } from "./compare";

/** Her name, with the kind of certificate unless it is the standard one. */
export function shortName({ boat, sail, ref, family }: ListedCertificate["identity"]): string {
  const name = boat || sail || ref;
  return family === STANDARD_FAMILY ? name : `${name} ${family}`;
}

/** A row of the certificates table. One with a bad cell is refused. */
export function listedSide({ identity, certificate, ratings, problems }: ListedCertificate): Side {
  const name = shortName(identity);
  if (problems.length > 0) throw new InputError(aboutSide(name, problems[0]));
  return { name, certificate, ratings };
}

/** Namesakes are told apart by sail number, reference number or letter. */
export function namedApart(sides: readonly Side[]): Side[] {
  const [boat, other] = sides;
  if (boat.name !== other.name) return [boat, other];
  const key = (["sail", "ref"] as const).find((each) => boat.certificate[each] !== other.certificate[each]);
  return sides.map((side, at) => ({
    ...side,
    name: `${side.name} (${(key && side.certificate[key]) || "AB"[at]})`,
  }));
}

/** `other` is one cell that names a boat, or a trial certificate's table of allowances. */
export function findSides(certificates: Grid, boat: Cell, other: Grid): { sides: Side[]; warnings: Note[] } {
  const find = certificateFinder(readCertificatesTable(certificates));
  const listed = (argument: string, name: Cell): Side => {
    if (isBlankOrZero(name)) throw new InputError(messages.missing(argument));
    return listedSide(find(name));
  };
  const first = listed("Boat", boat);
  if (other.flat().length <= 1)
    return { sides: namedApart([first, listed("Other", other[0]?.[0])]), warnings: [] };
  const trial = readPasted(other);
  if (!trial) throw new InputError(t`Other must be one boat, or a table of allowances with its wind speeds.`);
  return { sides: namedApart([first, sideOf(trial.certificates[0], t`Trial`)]), warnings: trial.warnings };
}
