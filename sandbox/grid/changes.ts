import { CommandType, ICommandService } from "@univerjs/core";
import { options } from "../options";
import { services } from "./univer";

/** Work is what a user or the add-in did. The rest follows from it, or is only the view. */
type Listener = (isWork: boolean) => void;

/** What the grid works out for itself: formulas' results, and the heights that fit each row's text. */
const DERIVED = /^formula\.mutation\.(?!(set|remove)-defined-name)|row-auto-height$|mark-dirty/;
/** Typing within a cell, which counts once it is entered. */
const TYPING = /^doc\./;

const listeners: Listener[] = [];

/** The benchmark turns this off, to measure what keeping the workbook costs. */
export const announcing = { isOn: options.isKept };

/** For a change that is made without one of Univer's mutations. */
export function announceChange(isWork = true): void {
  if (announcing.isOn) for (const listener of listeners) listener(isWork);
}

export function onChange(listener: Listener): void {
  listeners.push(listener);
}

export function watchChanges(): void {
  services.get(ICommandService).onCommandExecuted(({ id, type }, options) => {
    if (id === "sheet.operation.set-worksheet-active") announceChange(false);
    if (type === CommandType.MUTATION && !TYPING.test(id))
      announceChange(!DERIVED.test(id) && !options?.fromFormula);
  });
}
