import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type RequestListener, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { readConfig } from '../config';
import { S3Store } from './s3-store';

/** A store that misbehaves on cue. Listings are tested on a real one, in test/service. */
let answer: RequestListener;
const server = createServer((request, response) => answer(request, response));
let store: S3Store;

beforeAll(async () => {
  Object.assign(process.env, {
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
    AWS_EC2_METADATA_DISABLED: 'true',
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const S3_ENDPOINT = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  store = new S3Store('bucket', readConfig({ S3_ENDPOINT }));
});
afterAll(() => {
  store.close();
  server.close().closeAllConnections();
});

function answerInTurn(...statuses: number[]) {
  const received: { body: Buffer; md5: unknown }[] = [];
  answer = async (request, response) => {
    received.push({ body: await buffer(request), md5: request.headers['content-md5'] });
    response.writeHead(statuses[received.length - 1]).end();
  };
  return received;
}

it('sends an upload again, whole and with its MD5, when the store is busy', async () => {
  const received = answerInTurn(503, 500, 200);
  await store.put('a', __filename);
  const body = readFileSync(__filename);
  expect(received).toEqual(
    Array(3).fill({ body, md5: createHash('md5').update(body).digest('base64') }),
  );
});

it.each([[[403]], [[503, 503, 503]]])('gives an upload up after %j', async (statuses) => {
  const received = answerInTurn(...statuses, 200);
  await expect(store.put('a', __filename)).rejects.toMatchObject({
    $metadata: { httpStatusCode: statuses[0] },
  });
  expect(received).toHaveLength(statuses.length);
});

it('tells a key that is gone from a store that refuses', async () => {
  answerInTurn(200, 404, 404, 403);
  expect([await store.has('a'), await store.has('a')]).toEqual([true, false]);
  await store.remove('a');
  await expect(store.has('a')).rejects.toMatchObject({ $metadata: { httpStatusCode: 403 } });
});

it('answers while sixty downloads stand still', async () => {
  answer = ({ method }, response) => (method === 'HEAD' ? response.end() : response.write('begun'));
  const downloads = await Promise.all(Array.from({ length: 60 }, () => store.get('a')));
  expect(await store.has('a')).toBe(true);
  for (const download of downloads) download.destroy();
});
