import { checkFileSize } from "../../src/tables/decode";
import { InputError } from "../../src/tables/input-error";
import { phrase, t } from "../../src/text/language";
import { sailPattern } from "./sail-search";

const ADDRESS = "https://data.orc.org/public/WPub.dll";

/** How long the service may stay silent. A slow download that keeps coming is never cut off. */
const PATIENCE_SECONDS = 45;

/** The service's numbers for the families of certificates. */
export const FAMILIES = {
  "1": phrase("Standard"),
  "3": phrase("Double-handed"),
  "5": phrase("Non-spinnaker"),
};

export type Query =
  | { by: "fleet"; country: string; family: keyof typeof FAMILIES; year: number }
  | { by: "sail" | "reference"; number: string; family?: "DH" | "NS" };

/** The service has answered, and has no such certificate. */
export class NothingFound extends InputError {}

export interface Connection {
  signal?: AbortSignal;
  onProgress?(share: number): void;
  address?: string;
  patienceSeconds?: number;
}

export function queryUrl(query: Query, address = ADDRESS): string {
  const parameters =
    query.by === "fleet"
      ? {
          action: "DownRMS",
          CountryId: query.country,
          ext: "json",
          Family: query.family,
          VPPYear: query.year,
        }
      : {
          action: "DownBoatRMS",
          ...(query.by === "sail" ? { SailNo: sailPattern(query.number) } : { RefNo: query.number }),
          ext: "json",
          ...(query.family && { Family: query.family }),
        };
  const pairs = Object.entries(parameters).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
  return `${address}?${pairs.join("&")}`;
}

export function nothingFound(query: Query): string {
  switch (query.by) {
    case "fleet":
      return t`ORC has no active certificates of that family for ${query.country} in ${query.year}. Try the year before, or another family.`;
    case "sail":
      return t`ORC has no active certificate with the sail number ${query.number}. Check the number, or get the country's fleet and search that by her name.`;
    case "reference":
      return t`ORC has no active certificate with the reference number ${query.number}. A reissued certificate has a new number, so try the sail number.`;
  }
}

/** Refuses an answer that holds no certificates, in words that fit a download rather than a file. */
function checkAnswer(bytes: Uint8Array, query: Query): void {
  const head = new TextDecoder().decode(bytes.subarray(0, 2000)).trim();
  if (!head) {
    throw new InputError(
      t`ORC's service sent an empty answer. Try again in a few minutes, or import a file.`,
    );
  }
  if (head.startsWith("<")) {
    throw new InputError(
      t`A web page came back in place of certificates. If this network asks you to sign in, do that in your browser and try again. Otherwise ORC's service may be down: try later, or import a file.`,
    );
  }
  if (/"rms"\s*:\s*\[\s*\]/.test(head)) throw new NothingFound(nothingFound(query));
}

async function readBody(response: Response, onBytes: (received: number) => void): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  let received = 0;
  for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
    chunks.push(next.value);
    received += next.value.length;
    checkFileSize(received);
    onBytes(received);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** A plain GET with no headers of ours, which a browser sends without asking the server first. */
async function get(url: string, signal: AbortSignal, onLife: (share?: number) => void): Promise<Uint8Array> {
  const response = await fetch(url, { signal, credentials: "omit" }).catch(() => {
    throw new InputError(
      t`ORC's service could not be reached. Check your internet connection and try again, or download the certificates in your browser and import the file.`,
    );
  });
  if (!response.ok) {
    throw new InputError(
      t`ORC's service answered with error ${response.status}. Try again in a few minutes, or import a file.`,
    );
  }
  onLife();
  // A compressed answer unpacks to more than its stated length.
  const length = Number(response.headers.get("Content-Length"));
  return readBody(response, (received) => onLife(length ? Math.min(1, received / length) : undefined)).catch(
    (error: unknown) => {
      if (error instanceof InputError) throw error;
      throw new InputError(
        t`The connection to ORC's service broke before the whole answer had come. Try again.`,
      );
    },
  );
}

/** The service's answer, as the bytes of a certificates file. */
export async function download(query: Query, connection: Connection = {}): Promise<Uint8Array> {
  const { signal, onProgress, address, patienceSeconds = PATIENCE_SECONDS } = connection;
  const request = new AbortController();
  const stop = (): void => request.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  function onLife(share?: number): void {
    clearTimeout(timer);
    timer = setTimeout(stop, patienceSeconds * 1000);
    if (share !== undefined) onProgress?.(share);
  }

  signal?.addEventListener("abort", stop);
  onLife();
  try {
    const bytes = await get(queryUrl(query, address), request.signal, onLife);
    checkAnswer(bytes, query);
    return bytes;
  } catch (error) {
    if (signal?.aborted) throw new DOMException("Cancelled", "AbortError");
    if (!request.signal.aborted) throw error;
    throw new InputError(
      t`ORC's service did not answer for ${patienceSeconds} seconds. Try again in a few minutes, or import a file.`,
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
    stop();
  }
}
