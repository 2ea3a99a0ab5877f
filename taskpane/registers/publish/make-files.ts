import { type RegisterFiles, registerFiles } from "../../../src/publish/register/files";
import { type RegisterPublication, SCRIPT_FILE } from "../../../src/publish/register/publication";
import { currentPhrasebook } from "../../../src/text/language";
import { MISSING_FILE } from "../../excel/errors";

/** Asked for afresh, as it keeps its name from one release to the next. */
async function pageScript(): Promise<string> {
  const reply = await fetch(SCRIPT_FILE, { cache: "no-cache" }).catch(() => undefined);
  // Some hosts answer with their front page for a file that they lack.
  if (reply?.ok && !reply.headers.get("content-type")?.includes("html")) return reply.text();
  throw Object.assign(new Error(SCRIPT_FILE), { name: MISSING_FILE });
}

export async function makeFiles(
  publication: RegisterPublication,
  withWorkbook: boolean,
): Promise<RegisterFiles> {
  return registerFiles(publication, {
    script: await pageScript(),
    phrases: currentPhrasebook(),
    withWorkbook,
  });
}
