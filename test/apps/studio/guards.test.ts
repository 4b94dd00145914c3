import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { studio } from '../../../src/apps/studio/server/studio.js';
import { TANK } from '../../support/problems.js';
import { serve } from './serve.js';

const EXAM = 'title: T\nseed: very secret\nquestions: [jack-load]\n';
const RENAME = { do: 'set', setting: 'title', value: 'Changed' };
const OUTSIDE = /outside the studio's folder/;

test.runIf(process.platform === 'linux')('it listens on loopback alone', async () => {
  const { port } = await serve();
  const suffix = `:${Number(port).toString(16).toUpperCase().padStart(4, '0')}`;
  const sockets = readFileSync('/proc/net/tcp', 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/\s+/));
  const listening = sockets.filter(([, local, , state]) => local?.endsWith(suffix) && state === '0A');
  expect(listening.map(([, local]) => local)).toEqual([`0100007F${suffix}`]);
});

test('a port that is taken gets a message', async () => {
  const { port, outer } = await serve();
  await expect(studio(outer.path(), { port: Number(port) })).rejects.toThrow(/is in use.*--port/);
});

test('another Host is refused', async () => {
  const { send, port } = await serve({ 'exam.yaml': EXAM });
  const status = async (host) => (await send('/api/overview', undefined, { host })).status;
  for (const host of [`other.example:${port}`, `localhost.other.example:${port}`, 'localhost:1'])
    expect(await status(host), host).toBe(403);
  expect(await status(`localhost:${port}`)).toBe(200);
});

test('another site can neither read nor write, though it may link to the front page', async () => {
  const { send, read } = await serve({ 'exam.yaml': EXAM });
  for (const headers of [
    { origin: 'https://other.example' },
    { origin: 'null' },
    { origin: 'http://127.0.0.1:1' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
  ]) {
    expect((await send('/api/overview', undefined, headers)).status).toBe(403);
    expect((await send('/api/edit?exam=exam.yaml', RENAME, headers)).status).toBe(403);
  }
  expect((await send('/api/edit?exam=exam.yaml', RENAME, { origin: '' })).status).toBe(403);
  expect((await send('/api/build?exam=exam.yaml')).status).toBe(404);
  expect(read('exam.yaml')).toBe(EXAM);
  const { status, headers } = await send('/', undefined, {
    'sec-fetch-site': 'cross-site',
    'sec-fetch-dest': 'document',
  });
  expect([status, headers['x-frame-options'], headers['access-control-allow-origin']]).toEqual([
    200,
    'SAMEORIGIN',
    undefined,
  ]);
});

test('it reads nothing outside its folder, by path or by link', async () => {
  const { outer, send, overview } = await serve({ 'out/key.json': '{}', 'notes.txt': 'private' });
  outer.write('tank.yaml', TANK);
  outer.write('templates/paper.hbs', 'private');
  symlinkSync(outer.path('tank.yaml'), outer.path('course/link.yaml'));
  symlinkSync(outer.path('tank.yaml'), outer.path('course/out/link.pdf'));
  for (const id of ['../tank.yaml', outer.path('tank.yaml'), 'link.yaml'])
    expect((await send(`/api/problem?id=${encodeURIComponent(id)}`)).fault.message, id).toMatch(OUTSIDE);
  for (const name of ['../../tank.yaml', '../notes.txt', 'link.pdf', '.flowset-files.json'])
    expect((await send(`/api/file?exam=exam.yaml&name=${name}`)).status, name).toBe(422);
  expect((await send('/api/overview?exam=../tank.yaml')).status).toBe(422);
  expect((await send('/api/choices?exam=exam.yaml', { roster: '../tank.yaml' })).status).toBe(422);
  for (const line of ['logo: ../tank.yaml', 'templates: ../templates']) {
    outer.write('course/exam.yaml', `${EXAM}${line}`);
    expect((await send('/api/paper?exam=exam.yaml')).fault.message, line).toMatch(OUTSIDE);
  }
  expect((await overview()).own).toEqual([]);
});

test('it writes nothing outside its folder, by path or by link', async () => {
  const { outer, send, post } = await serve({ 'exam.yaml': EXAM });
  mkdirSync(outer.path('elsewhere'));
  symlinkSync(outer.path('elsewhere'), outer.path('course/out'));
  symlinkSync(outer.path('elsewhere/new.csv'), outer.path('course/new.csv'));
  expect((await post('build')).fault.message).toMatch(OUTSIDE);
  expect((await send('/api/upload?name=new.csv', 'id\n1')).fault.message).toMatch(OUTSIDE);
  expect((await send('/api/edit?exam=../exam.yaml', RENAME)).status).toBe(422);
  expect((await send('/api/upload?name=../elsewhere/class.csv', 'id\n1')).result).toBe('class.csv');
  expect(readdirSync(outer.path(), { recursive: true }).filter((name) => !name.startsWith('course'))).toEqual([
    'elsewhere',
  ]);
});

test('an upload is limited in size, must be a table, and replaces nothing', async () => {
  const { send, read, overview } = await serve({ 'class.csv': 'id\n1', 'exam.yaml': EXAM });
  const huge = Buffer.alloc(20_000_001, 'a');
  for (const headers of [{}, { 'transfer-encoding': 'chunked' }]) {
    const reply = await send('/api/upload?name=a.csv', huge, { ...headers, connection: 'keep-alive' });
    expect(reply).toMatchObject({ status: 413, fault: { message: expect.stringContaining('20 MB') } });
  }
  expect((await send('/api/upload?name=a.pdf', '%PDF-1.7')).fault.message).toMatch(/^a\.pdf: This is a PDF/);
  expect((await send('/api/upload?name=class.csv', 'id\n2')).result).toBe('class (2).csv');
  expect((await send('/api/upload?name=exam.yaml', 'id\n3')).fault.message).toMatch(/not a table/);
  expect([read('class.csv'), read('exam.yaml')]).toEqual(['id\n1', EXAM]);
  expect((await overview()).tables).toHaveLength(2);
});

test("a page made from a lecturer's template can run nothing", async () => {
  const { send } = await serve({ 'exam.yaml': EXAM });
  const { headers, text } = await send('/api/paper?exam=exam.yaml');
  expect(headers['content-security-policy']).toMatch(/^sandbox; default-src 'none'/);
  expect(text).not.toContain('very secret');
});
