import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export type Answer = (response: ServerResponse) => void;

export const answers = {
  /** Searches these records as the service's clients describe: % is a wildcard, and the family is standard unless given. */
  searching:
    (records: readonly Record<string, unknown>[]): Answer =>
    (response) => {
      const asked = new URL(response.req.url!, "http://127.0.0.1").searchParams;
      const parts = asked
        .get("SailNo")!
        .split("%")
        .map((part) => part.replace(/\W/g, "\\$&"));
      const sail = new RegExp(`^${parts.join(".*")}$`, "i");
      const family = asked.get("Family") ?? "ORC";
      const rms = records.filter(({ SailNo, Family }) => sail.test(String(SailNo)) && Family === family);
      response.end(JSON.stringify({ rms }));
    },
  with:
    (body: string | Uint8Array, status = 200): Answer =>
    (response) => {
      response.writeHead(status, { "Content-Length": Buffer.byteLength(body) }).end(body);
    },
  silence: (() => undefined) as Answer,
  hangUp: ((response) => response.destroy()) as Answer,
  brokenOff: ((response) => {
    response.writeHead(200, { "Content-Length": 5000 }).write('{"rms": [{"RefNo"', () => response.destroy());
  }) as Answer,
};

export const SIGN_IN_PAGE = "\n<!DOCTYPE html><html><body>Sign in to the marina's wifi</body></html>";
export const NO_CERTIFICATES = '\ufeff{\r\n"rms": [\r\n],\r\n"Countries": []}';

/** A loopback server in the place of ORC's web service. Set `answer`, and read `requests`. */
export async function startStandIn() {
  const server = createServer((request, response) => {
    standIn.requests.push(request);
    response.setHeader("Access-Control-Allow-Origin", "*");
    standIn.answer(response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const standIn = {
    address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/public/WPub.dll`,
    answer: answers.silence,
    requests: [] as IncomingMessage[],
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return standIn;
}

export type StandIn = Awaited<ReturnType<typeof startStandIn>>;
