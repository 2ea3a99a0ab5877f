/** Few enough for one call's arguments in any browser. */
const BYTES_AT_ONCE = 0x8000;

function base64Of(bytes: Uint8Array): string {
  let letters = "";
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE)
    letters += String.fromCharCode(...bytes.subarray(at, at + BYTES_AT_ONCE));
  return btoa(letters);
}

/** Opens an .xlsx file as a new workbook, beside this one. */
export function openAsWorkbook(bytes: Uint8Array): Promise<void> {
  return Excel.createWorkbook(base64Of(bytes));
}
