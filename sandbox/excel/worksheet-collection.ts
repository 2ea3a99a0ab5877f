import { checkFocus } from "../faults";
import { checkStructureIsOpen, findSheet, keepingActiveSheet, sheetCalled } from "../grid/sheets";
import { api, book, NEW_SHEET } from "../grid/univer";
import { changeEvents } from "../office/events";
import { ApiObject } from "../office/members";
import { checkSheetName, freeName } from "./naming";
import { Worksheet } from "./worksheet";

export class WorksheetCollection extends ApiObject {
  get items(): Worksheet[] {
    return book()
      .getSheets()
      .map((sheet) => new Worksheet(sheet));
  }

  /** The new sheet goes last, and isn't activated. */
  add(wanted?: string | null): Worksheet {
    const name = wanted ?? freeName("Sheet", findSheet);
    checkFocus();
    checkStructureIsOpen();
    checkSheetName(name);
    const sheet = { ...NEW_SHEET, name, id: `{${crypto.randomUUID()}}` };
    keepingActiveSheet(() =>
      api.syncExecuteCommand("sheet.command.insert-sheet", {
        unitId: book().getId(),
        index: book().getNumSheets(),
        sheet,
      }),
    );
    return this.getItem(name);
  }

  getItem(key: string): Worksheet {
    return new Worksheet(sheetCalled(key));
  }

  getItemOrNullObject(key: string): Worksheet | null {
    return findSheet(key) ? this.getItem(key) : null;
  }

  _RegisterDataChangedEvent(): void {
    changeEvents.wanted.add("changed");
  }

  _RegisterActivatedEvent(): void {
    changeEvents.wanted.add("activated");
  }

  getActiveWorksheet(): Worksheet {
    return new Worksheet(book().getActiveSheet());
  }
}
