import { request } from 'node:http';
import { onTestFinished } from 'vitest';
import { studio } from '../../../src/apps/studio/server/studio.js';
import { folderWith } from '../../support/folders.js';

/** A studio for the folder `course`, which has neighbours that it must not touch. */
export async function serve(files = {}) {
  const outer = folderWith(
    Object.fromEntries(Object.entries({ '.keep': '', ...files }).map(([name, text]) => [`course/${name}`, text])),
  );
  const { url, close } = await studio(outer.path('course'), { port: 0 });
  onTestFinished(close);
  const { origin, port } = new URL(url);

  /** With a body it is a POST, as from the studio's own page. `onData` may hang up. */
  function send(path, body, headers = {}, onData = (_chunk, _hangUp) => {}) {
    const all = Object.entries({ ...(body === undefined ? {} : { origin }), ...headers }).filter(([, value]) => value);
    return new Promise((resolve, reject) => {
      const options = {
        host: '127.0.0.1',
        port,
        path,
        method: body === undefined ? 'GET' : 'POST',
        headers: Object.fromEntries(all),
        agent: false,
      };
      const sent = request(options, (response) => {
        let text = '';
        response.on('data', (chunk) => {
          text += chunk;
          onData(String(chunk), () => sent.destroy());
        });
        response.on('close', () => {
          const json = response.complete && response.headers['content-type'] === 'application/json';
          resolve({
            status: response.statusCode,
            headers: response.headers,
            text,
            ...(json && JSON.parse(text.trim().split('\n').at(-1))),
          });
        });
      });
      sent.on('error', reject).end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
    });
  }
  const overview = async () => (await send('/api/overview')).result;
  return {
    ...{ outer, url, port, send, overview },
    read: (name) => outer.read(`course/${name}`),
    post: (route, body = {}) => send(`/api/${route}?exam=exam.yaml`, body),
    edit: async (edit) => send(`/api/edit?exam=exam.yaml&revision=${(await overview()).outline.revision}`, edit),
  };
}
