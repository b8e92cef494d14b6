import { readSetupFile, writeSetupFile } from './setup-file';

const read = (path, text) => readSetupFile(path, new Blob([text]));

test('a setup may have comments, and its meshes are found from its own folder', async () => {
  const text = '{ // cast\n stock: { stl: "cast.stl" }, fixtures: [{ stl: "../vise.stl" }] }';
  expect(await read('op1/setup.json', text)).toEqual({
    stock: { stl: 'op1/cast.stl' },
    fixtures: [{ stl: 'vise.stl' }],
  });
});

test('a setup that is not JSON is refused by name', async () => {
  await expect(read('vice.json', '{datum')).rejects.toThrow('vice.json is not JSON');
});

test('a written setup has each point on one line, and reads back', async () => {
  const setup = { datum: [1, -2.5, 3], tools: [{ name: '[ 1,  2 ]', radius: 4 }] };
  expect(writeSetupFile(setup)).toContain('"datum": [1, -2.5, 3]');
  expect(await read('a.json', writeSetupFile(setup))).toEqual(setup);
});
