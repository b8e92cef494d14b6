import { zipSync } from 'fflate';
import { likelySetupFile, likelyToolFile, unpacked, withFiles } from './upload';

const picked = (...paths) => paths.map((path) => ({ path, content: new Blob([path]) }));
const uploadOf = (...paths) => withFiles(new Map(), picked(...paths));

test('a lone folder becomes the top of the job, without its hidden files', () => {
  const upload = withFiles(new Map(), picked('/job/sub/A.H', '/job/MAIN.H', '/job/.git/config'));
  expect([...upload.keys()]).toEqual(['MAIN.H', 'sub/A.H']);
});

test('a folder added later keeps its name, and a file picked again is replaced', () => {
  const [newer] = picked('./MAIN.H');
  const upload = [picked('./MAIN.H'), picked('sub/A.H'), [newer]].reduce(withFiles, new Map());
  expect([...upload.keys()]).toEqual(['MAIN.H', 'sub/A.H']);
  expect(upload.get('MAIN.H')).toBe(newer.content);
});

test('a zip gives way to its files, without its folders and litter', async () => {
  const zip = zipSync({ job: { 'A.H': Buffer.from('a') }, '__MACOSX/job/._A.H': Buffer.from('') });
  const upload = withFiles(
    new Map(),
    await unpacked([{ path: 'job.ZIP', content: new Blob([zip]) }]),
  );
  expect([...upload.keys()]).toEqual(['A.H']);
  expect(await upload.get('A.H').text()).toBe('a');
  await expect(unpacked(picked('bad.zip'))).rejects.toThrow('bad.zip cannot be unpacked');
});

test('a zip may list 20000 entries, folders included', async () => {
  const zipOf = (length) => {
    const folders = Array.from({ length }, (_, index) => [`${index}/`, new Uint8Array()]);
    const zip = zipSync(Object.fromEntries(folders), { level: 0 });
    return [{ path: 'many.zip', content: new Blob([zip]) }];
  };
  await expect(unpacked(zipOf(20_000))).resolves.toEqual([]);
  await expect(unpacked(zipOf(20_001))).rejects.toThrow(
    'many.zip cannot be unpacked: it lists more than 20000 entries.',
  );
});

test("a program takes the setup beside it, and never another program's", () => {
  const upload = uploadOf('a/A.H', 'a/a.setup.json', 'a/setup.json', 'b/B.H');
  expect(likelySetupFile(upload, ['a/A.H'])).toBe('a/a.setup.json');
  expect(likelySetupFile(upload, ['b/B.H'])).toBeUndefined();
  expect(likelySetupFile(upload, ['a/A.H', 'b/B.H'])).toBeUndefined();
  expect(likelySetupFile(uploadOf('A.H', 'B.H', 'A.setup.json'), ['B.H'])).toBeUndefined();
  expect(likelySetupFile(uploadOf('A.H', 'B.H', 'vice.json'), ['A.H', 'B.H'])).toBe('vice.json');
});

test("a lone tool table is taken, unless it lies in another program's folder", () => {
  const upload = uploadOf('a/A.H', 'a/MILL.T', 'b/B.H');
  expect(likelyToolFile(upload, ['a/A.H'])).toBe('a/MILL.T');
  expect(likelyToolFile(upload, ['b/B.H'])).toBeUndefined();
  expect(likelyToolFile(upload, ['a/A.H', 'b/B.H'])).toBeUndefined();
});
