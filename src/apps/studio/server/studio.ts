import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { resolve, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, prefixPlace } from '../../../core/common/errors.js';
import { LIMITS } from '../../../core/common/limits.js';
import type { Progress } from '../../../core/common/task.js';
import { confineToFolder } from '../../../io/system/confinement.js';
import { renderAppPage } from '../../../outputs/html/app-page.js';
import { Download } from './downloads.js';
import { Folder } from './folder.js';
import { findRefusal, LOOPBACK, readBody, SAFE_HEADERS, TooLarge } from './guards.js';
import { DecisionFault } from './marking.js';
import type { Fault } from './messages.js';
import { listBankOffers } from './offers.js';
import { JOBS, ROUTES } from './routes.js';

export interface StudioOptions {
  /** By default 4650, or any free one if that is taken. */
  readonly port?: number;
}

export interface Studio {
  readonly url: string;
  /** Stops the server, and any work in hand. */
  close(): Promise<void>;
}

const USUAL_PORT = 4650;

/** Serves the lecturer's page for a folder, to this computer alone. */
export async function studio(path = '.', { port }: StudioOptions = {}): Promise<Studio> {
  const folder = new Folder(resolve(path));
  const page = renderAppPage({
    name: 'studio',
    title: 'Flowset studio',
    contents: listBankOffers(),
    allowed: "connect-src 'self'; frame-src 'self'",
  });
  let jobs: Promise<unknown> = Promise.resolve();

  /** Each reply is a line of JSON. Files are named as they would be by a command run in the folder. */
  const line = (reply: object): string =>
    `${JSON.stringify(reply, (_, value) => (typeof value === 'string' ? value.replaceAll(folder.root + sep, '') : value))}\n`;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const start = (status: number, headers: object = { 'content-type': 'application/json' }): ServerResponse =>
      response.headersSent ? response : response.writeHead(status, { ...SAFE_HEADERS, ...headers });
    const refused = findRefusal(request);
    if (refused) return void start(403, { 'content-type': 'text/plain', connection: 'close' }).end(refused);
    const hangUp = new AbortController();
    response.once('close', () => hangUp.abort());
    try {
      const { pathname, searchParams } = new URL(`http://${LOOPBACK}${request.url}`);
      const name = `${request.method} ${pathname}`;
      if (name === 'GET /') return void start(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
      const [route, job] = [ROUTES[name], JOBS[name]];
      if (!route && !job) return void start(404).end(line({ fault: { message: 'There is nothing here.' } }));

      let shown = 0;
      const onProgress = (progress: Progress): void => {
        if (!job || Date.now() - shown < 100) return;
        shown = Date.now();
        start(200).write(line({ progress }));
      };
      const body = await readBody(request, LIMITS.tableBytes);
      const call = {
        folder,
        body,
        query: Object.fromEntries(searchParams),
        task: { onProgress, signal: hangUp.signal },
      };
      const work = job ? jobs.then(() => job(call)) : route?.(call);
      if (job) jobs = Promise.allSettled([work]);
      const result = await work;
      if (result instanceof Download) await pipeline(result.body, start(200, result.headers));
      else start(200).end(line({ result }));
    } catch (error) {
      if (hangUp.signal.aborted) return;
      start(error instanceof TooLarge ? 413 : error instanceof InputError ? 422 : 500).end(
        line({ fault: faultOf(error) }),
      );
      request.resume();
    }
  }

  const server = createServer((request, response) => confineToFolder(folder.root, () => answer(request, response)));
  await listen(server, port);
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await Promise.all([closed, jobs]);
    },
  };
}

function faultOf(error: unknown): Fault {
  const decision = error instanceof DecisionFault ? error.decision : undefined;
  if (error instanceof InputError)
    return {
      message: error.message,
      code: error.code,
      cause: prefixPlace(error, error.reason),
      field: decision && `${decision.part} of ${decision.id}`,
    };
  console.error(error);
  return { message: `Flowset itself has failed (${(error as Error).message}). The terminal has the details.` };
}

async function listen(server: Server, port?: number): Promise<void> {
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
  } catch (error) {
    if (!['EADDRINUSE', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    if (port === undefined) return listen(server, 0);
    throw new InputError(
      `Port ${port} is in use, or is not yours to use.`,
      'Choose another with --port, or leave it out.',
    );
  }
}
