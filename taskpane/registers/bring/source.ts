import { hasTwoRows, readBoatsFile } from "../../../src/register/matching/read-file";
import type { Source } from "../../../src/register/matching/source";
import type { Vocabulary } from "../../../src/register/matching/vocabulary";
import { InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import { type ChosenFile, fileTitle, readFile } from "../../components/chosen-file";
import { readSelection } from "../../excel/selection";

function checked(source: Source): Source {
  if (hasTwoRows(source.cells)) return source;
  throw new InputError(
    t`Only one row was found in ${source.name}. It takes a row of headers and a row for each boat.`,
  );
}

export async function selectedSource(): Promise<Source> {
  const { sheet, area, cells } = await readSelection();
  return checked({ name: sheet, cells, row: area.row, column: area.column });
}

export async function fileSource(file: ChosenFile, vocabulary: Vocabulary): Promise<Source> {
  const cells = await readFile(file, (bytes, sheet) => readBoatsFile(bytes, vocabulary, sheet));
  return checked({ name: fileTitle(file), cells, row: 0, column: 0 });
}
