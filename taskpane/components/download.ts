/** Long enough for a browser that first asks where to save. */
const KEEP_MS = 60_000;

/** Excel for Mac downloads nothing and doesn't say so, so offer another way beside it. */
export function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

const LONGEST_NAME = 80;

/** Marks that a file's name can't have are left out. */
export function fileName(name: string, ending: string): string {
  const words = name.match(/[\p{L}\p{N}]+/gu) ?? ["results"];
  return `${words.join("-").slice(0, LONGEST_NAME)}.${ending}`;
}
