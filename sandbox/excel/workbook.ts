import { XLSX_TYPE } from "../../src/xlsx/files";
import { refuse } from "../errors";
import { checkFocus } from "../faults";
import { areaAt } from "../grid/area";
import { workbookStructure } from "../grid/sheets";
import { book } from "../grid/univer";
import { download } from "../keeping/dom";
import { ApiObject, dropReference } from "../office/members";
import { DocumentProperties } from "./document-properties";
import { Functions } from "./functions";
import { NamedItemCollection } from "./named-item";
import { Range } from "./range";
import { TableCollection } from "./table-collection";
import { WorksheetCollection } from "./worksheet-collection";

/** A tab of the sandbox holds one workbook, so a second one is downloaded where Excel would open it. */
class WorkbookCreated extends ApiObject {
  constructor(private readonly base64: string) {
    super();
  }

  open(): void {
    download(
      "Book1.xlsx",
      Uint8Array.from(atob(this.base64), (letter) => letter.charCodeAt(0)),
      XLSX_TYPE,
    );
  }
}

class Application extends ApiObject {
  get calculationMode(): string {
    return "Automatic";
  }

  createWorkbook(base64: string): WorkbookCreated {
    return new WorkbookCreated(base64);
  }

  /** The grid already waits for a pause in the changes before it calculates. */
  suspendApiCalculationUntilNextSync(): void {}
}

class WorkbookProtection extends ApiObject {
  get protected(): boolean {
    return workbookStructure.isProtected;
  }
}

export class Workbook extends ApiObject {
  get application(): Application {
    return new Application();
  }

  get worksheets(): WorksheetCollection {
    return new WorksheetCollection();
  }

  get tables(): TableCollection {
    return new TableCollection();
  }

  get names(): NamedItemCollection {
    return new NamedItemCollection();
  }

  get functions(): Functions {
    return new Functions();
  }

  get properties(): DocumentProperties {
    return new DocumentProperties();
  }

  get protection(): WorkbookProtection {
    return new WorkbookProtection();
  }

  getSelectedRange(): Range {
    checkFocus("InvalidSelection");
    const sheet = book().getActiveSheet();
    if ((sheet.getSelection()?.getActiveRangeList().length ?? 1) > 1) refuse("InvalidSelection");
    const { startRow, startColumn, endRow, endColumn } = sheet.getActiveRange()?.getRange() ?? areaAt(0, 0);
    return Range.fromGrid(sheet, { startRow, startColumn, endRow, endColumn });
  }

  _RemoveReference(id: string): void {
    dropReference(id);
  }
}
