import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import type { Finding } from '@proveout/contracts';
import { meshOfBox, writeStl } from '@proveout/geometry';
import type { Files } from '../../support';
import { CRASH, LIFT, SLOT } from '../programs';
import { type Stage, expectProblem } from '../stage';

const zipOf = (name: string, bytes = strToU8(SLOT)) => ({ 'a.zip': zipSync({ [name]: bytes }) });

function damagedZip() {
  const zip = Buffer.from(zipSync({ 'SLOT.H': strToU8(SLOT) }, { level: 0 }));
  zip.write('Z-9', zip.indexOf('Z-2'));
  return { 'a.zip': zip };
}

const ELEVEN_FILES = Object.fromEntries([...Array(11).keys()].map((index) => [`${index}.H`, SLOT]));
const ZIPPED_LINK = {
  'a.zip': zipSync({ 'SLOT.H': [strToU8('../OTHER.H'), { os: 3, attrs: 0o120777 << 16 }] }),
};
const ZIPPED_FOLDERS = {
  'a.zip': zipSync(Object.fromEntries([...Array(101).keys()].map((index) => [`f${index}`, {}]))),
};
const ONE = { 'SLOT.H': SLOT };

const REFUSED: [string, Files, object, number, RegExp][] = [
  ['no files', {}, {}, 400, /no files/],
  ['a path that climbs', { '../SLOT.H': SLOT }, {}, 400, /outside the upload/],
  ['a zipped path that climbs', zipOf('../SLOT.H'), {}, 400, /a\.zip.*\.\.\/SLOT\.H/],
  ['a path from the root', { '/SLOT.H': SLOT }, {}, 400, /outside the upload/],
  ['a zipped path from the root', zipOf('/SLOT.H'), {}, 400, /a\.zip.*absolute path/],
  ['a zipped path on a drive', zipOf('C:\\SLOT.H'), {}, 400, /a\.zip.*absolute path/],
  [
    'a zipped path that climbs by backslash',
    zipOf('a\\..\\..\\SLOT.H'),
    {},
    400,
    /a\.zip.*relative path/,
  ],
  ['a zipped link', ZIPPED_LINK, {}, 400, /SLOT\.H is a link/],
  ['a main that climbs', ONE, { main: '../SLOT.H' }, 400, /outside the upload/],
  ['a tool table on a drive', ONE, { tools: 'c:TOOL.T' }, 400, /outside the upload/],
  ['too many entries in a zip', ZIPPED_FOLDERS, {}, 413, /100 entries/],
  [
    'too many fixtures',
    ONE,
    { setup: { fixtures: Array(501).fill({ stl: 'a' }) } },
    400,
    /fixtures.*500/,
  ],
  ['a zip that is none', { 'a.zip': SLOT }, {}, 400, /a\.zip cannot be unpacked/],
  ['a damaged zip', damagedZip(), {}, 400, /SLOT\.H is damaged/],
  ['too many bytes', { 'BIG.H': new Uint8Array(3 * 2 ** 20) }, {}, 413, /1 MB/],
  ['too many bytes once unpacked', zipOf('BIG.H', new Uint8Array(2 ** 21)), {}, 413, /1 MB/],
  ['too many files', ELEVEN_FILES, {}, 413, /10 files/],
  ['names that differ in case alone', { ...ONE, 'slot.h': SLOT }, {}, 400, /two files/],
  ['two main programs', { ...ONE, 'CRASH.H': CRASH }, {}, 400, /`main`: CRASH\.H, SLOT\.H/],
  ['a main that is not there', ONE, { main: 'OTHER.H' }, 400, /OTHER\.H/],
  ['a tool table that is not there', ONE, { tools: 'TOOL.T' }, 400, /TOOL\.T/],
  ['an unknown option', ONE, { resoluton: 1 }, 400, /resoluton/],
  ['a bad setup', ONE, { setup: { datum: [1] } }, 400, /setup\.datum/],
  ['an unknown built-in machine', ONE, { machine: 'lathe' }, 400, /lathe.*generic-3axis/],
];

export function uploadSuite(stage: Stage) {
  test.each(REFUSED)('refuses %s, and makes no job', async (_, files, options, status, detail) => {
    const newest = async () => (await stage.shop.get('/v1/jobs?limit=1')).data[0]?.id;
    const before = await newest();
    await expectProblem(stage.shop.upload(files, options), status, detail);
    expect(await newest()).toBe(before);
  });

  test('refuses a body that is no form, or a form cut short', async () => {
    await expectProblem(stage.shop.send('POST', '/v1/jobs', {}), 415, /multipart/);
    const reply = stage.shop.request('/v1/jobs', {
      method: 'POST',
      headers: { 'content-type': 'multipart/form-data; boundary=cut' },
      body: `--cut\r\nContent-Disposition: form-data; name="files"; filename="A.H"\r\n\r\n${SLOT}`,
    });
    await expectProblem(reply, 400, /cannot be read/);
  });

  test("finds no file of the server's, nor of another job, by any name", async () => {
    const folder = mkdtempSync(join(tmpdir(), 'proveout-outside-'));
    const [lift, mesh] = [join(folder, 'LIFT.H'), join(folder, 'VICE.STL')];
    writeFileSync(lift, LIFT);
    writeFileSync(mesh, writeStl(meshOfBox({ min: [0, 0, -10], max: [40, 30, 0] })));
    try {
      await stage.shop.verify({ 'LIFT.H': LIFT }, { frames: false });
      const naming = [
        `BLK FORM FILE "${mesh}"`,
        ...[lift, `../../../../..${lift}`, '..\\LIFT.H'].map((path) => `CALL PGM ${path}`),
      ];
      const main = ['BEGIN PGM A MM', ...naming, 'END PGM A MM'].join('\n');
      const job = await stage.shop.verify({ 'A.H': main }, { frames: false });
      const { inputs, findings } = await stage.shop.get(`/v1/jobs/${job.id}/report`);
      expect(inputs.map(({ name }: { name: string }) => name)).toEqual(['A.H']);
      expect(findings.filter(({ code }: Finding) => code === 'file-missing')).toHaveLength(4);

      const setup = { fixtures: [{ stl: mesh }] };
      expect(await stage.shop.verify(ONE, { setup, frames: false })).toMatchObject({
        status: 'failed',
        failureReason: expect.stringMatching(/VICE\.STL is not among the job's files/),
      });
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  test('gives uploads back unchanged, as downloads that no browser would render', async () => {
    const files = { 'SLOT.H': SLOT, 'Fräsen/notes 100%.html': '<h1>Notes</h1>', 'stock.stl': 'a' };
    const job = await stage.shop.verify(files);
    const download = (name: string) =>
      stage.shop.request(`/v1/jobs/${job.id}/artifacts/${encodeURIComponent(name)}`);

    const notes = await download('Fräsen/notes 100%.html');
    expect(await notes.text()).toBe('<h1>Notes</h1>');
    expect(Object.fromEntries(notes.headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-disposition': expect.stringMatching(/^attachment/),
      'x-content-type-options': 'nosniff',
    });
    expect(await (await download('uploads/stock.stl')).text()).toBe('a');
    expect((await download('stock.stl')).headers.get('content-type')).toBe('model/stl');
    await expectProblem(download('OTHER.H'), 404, /OTHER\.H/);
  });
}
