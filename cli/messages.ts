import { t } from "../src/text/language";

export const messages = {
  usage: () => t`Usage: scratchsheet COMMAND [FILE] [--set "Name=value"]... [--out FILE]`,
  aboutFiles: () =>
    t`A FILE to read may be CSV or .xlsx, and - is standard input. Without --out, the table is printed as CSV.`,

  unknownCommand: (name: string, names: readonly string[]) =>
    t`There is no command "${name}". The commands are: ${names.join(", ")}.`,
  unknownOption: (option: string) => t`There is no option ${option}. See scratchsheet --help.`,
  wrongOperands: (usage: string) => t`Expected: scratchsheet ${usage}`,
  optionNotTaken: (command: string, option: string) => t`scratchsheet ${command} takes no --${option}.`,
  oneFile: (option: string) => t`--${option} needs one file.`,
  oneValue: (option: string) => t`--${option} needs one value.`,
  needsValue: (option: string, value: string) => t`--${option} needs ${value} after it.`,
  badSetting: (text: string) => t`--set needs "Name=value", but got "${text}".`,

  standardInput: () => t`Standard input`,
  chooseSheet: () => t`Choose one with --sheet NAME.`,
  chooseSheets: (files: readonly string[]) =>
    t`Choose one with --sheet NAME. Each --sheet is for the next workbook, in this order: ${files.join(", ")}.`,
  noWorkbook: (sheet: string) =>
    t`--sheet "${sheet}" names a sheet, but no file to read is a workbook. Leave it out.`,
  spareSheet: (sheet: string) =>
    t`--sheet "${sheet}" is one too many. Give at most one for each workbook to read.`,

  wrongExtension: (path: string, extensions: readonly string[]) =>
    t`--out can't write ${path}. End the file's name with ${extensions.slice(0, -1).join(", ")} or ${extensions.at(-1)!}.`,
  isInput: (path: string) => t`That would overwrite ${path}, which this command reads. Choose another name.`,
  noSuchFolder: (path: string) => t`There is no folder ${path}. Create it first, or choose another.`,
  notAFile: (path: string) => t`${path} is a folder or a device, not a file. Choose another name.`,
  locked: (path: string) =>
    t`${path} can't be written: it is open in another program, or it or its folder is read-only. Close it, or choose another name.`,
  diskFull: (path: string) => t`${path} can't be written, as the disk is full.`,
  unwritableFile: (path: string, cause: string) => t`${path} can't be written (${cause}).`,

  notAFolder: (path: string) => t`${path} is a file, and --publish needs a folder.`,
  notOurFile: (path: string) =>
    t`${path} is not from an earlier --publish, so it was left alone. Choose another folder, or move that file away.`,
  noColumnToShow: (name: string, offered: readonly string[]) =>
    t`The register has no private column "${name}" with anything to show. Show may be: ${[...offered, "none"].join(", ")}.`,

  results: () => t`Results`,
  nothingToPublish: () => t`There are no results to publish.`,
  notOnPage: (note: string) => t`Check before you publish: ${note}`,

  noSuchFile: (path: string) => t`There is no file ${path}.`,
  folder: (path: string) => t`${path} is a folder, not a file.`,
  unreadable: (path: string, cause: string) => t`${path} can't be read (${cause}).`,
  unwritable: (cause: string) => t`The output can't be written (${cause}).`,
  bug: (cause: string) => t`Scratchsheet failed, through no fault of your input: ${cause}`,

  chooseRace: (races: string) => t`The file has several races (${races}). Choose one with --set Race=N.`,
  noSuchRace: (race: string, races: string) => t`The file has no race ${race}. Its races are: ${races}.`,
  unreadSettings: (sheet: string, names: string) =>
    t`The sheet "${sheet}" sets ${names}, but settings come only from --set. Give them there.`,
  noRaceColumn: () => t`--set Race needs a file with a Race or RaceNo column.`,

  beforeSettings: () => t`That is with the file's own settings, before --set.`,

  skipped: (name: string, reason: string) => t`Skipped ${name}: ${reason}`,
  allSkipped: () => t`None of the file's certificates could be read.`,
};
