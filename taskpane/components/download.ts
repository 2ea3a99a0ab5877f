/** Long enough for a browser that first asks where to save. */
const KEEP_MS = 60_000;

/** Excel for Mac downloads nothing and doesn't say so, so offer another way beside it. */
export function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
