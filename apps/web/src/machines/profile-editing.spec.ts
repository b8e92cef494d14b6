import { BUILT_IN_MACHINE_NAMES, resolveMachine } from '@proveout/machine';
import { UNITS } from '../format/units';
import { withoutAxis } from './axes';
import { differences } from './differences';
import { freeName, uploadsOf } from './draft';
import { checkProfile } from './flaws';
import { replaceBody } from './form/bodies';
import { startFrom } from './starting-points';

const box = { min: [0, 0, 0], max: [1, 1, 1] };

describe('editing a profile', () => {
  it.each(BUILT_IN_MACHINE_NAMES)('starts as the same machine as %s', (name) => {
    const started = resolveMachine(startFrom(name));
    expect({ ...started, name, extends: name }).toEqual(resolveMachine(name));
  });

  it.each([
    [
      { axes: { X: { min: 5, max: 1 } }, builder: { mFunctions: { 3: {} } } },
      ['axes.X', 'builder.mFunctions'],
    ],
    [{ axes: { Z: { max: 0 } }, toolChangePosition: { Z: 1 } }, ['toolChangePosition.Z']],
    [
      {
        bodies: [
          { name: 'a', on: 'X', box },
          { name: 'b; c', on: 'A', box },
        ],
      },
      ['bodies.1'],
    ],
    [{ bodies: [{ name: 'a', on: 'X', box: { min: box.max, max: box.min } }] }, ['bodies.0.box']],
    [{ parameters: { 7430: 2 } }, ['parameters.7430']],
    [{ extends: 'lathe' }, ['extends']],
  ])('puts the flaws of %j at their fields', (profile, paths) => {
    const { machine, flaws } = checkProfile(profile);
    expect([machine, [...flaws.keys()]]).toEqual([undefined, paths]);
  });

  it('removes an axis that the built-in brings', () => {
    const profile = { extends: 'generic-5axis-ac-table', axes: { C: { rapid: 1 } } };
    const { axes } = resolveMachine(withoutAxis(profile, resolveMachine(profile.extends), 'C'));
    expect(Object.keys(axes)).toEqual(['X', 'Y', 'Z', 'A']);
  });

  it('lets what a body may touch follow a rename and a removal', () => {
    const bodies = [{ name: 'a' }, { name: 'b', mayTouch: ['a'] }];
    expect(replaceBody(bodies, 0, { name: 'c' })[1].mayTouch).toEqual(['c']);
    expect(replaceBody(bodies, 0, undefined)).toStrictEqual([{ name: 'b' }]);
  });

  it('uploads only the meshes in use, under plain and distinct names', () => {
    const meshes = new Map([
      ['..\\cad\\head.stl', 1],
      ['unused.stl', 2],
    ]);
    const profile = { bodies: [{ stl: '..\\cad\\head.stl' }] };
    expect([...uploadsOf({ profile, meshes })]).toEqual([['cad/head.stl', 1]]);
    expect(freeName('head.stl', ['HEAD.STL', 'head 2.stl'])).toBe('head 3.stl');
  });

  it('shows a value that fell back to its default, and a mesh replaced under its name', () => {
    const bodies = [{ name: 'head', on: 'Z', stl: 'h.stl' }];
    const version = (sha256, fields) => ({ bodies, files: [{ path: 'h.stl', sha256 }], ...fields });
    expect(differences(version('aa', { toolChangeS: 9 }), version('bb', {}), UNITS.mm)).toEqual([
      { subject: 'Tool change time', before: '9 s', after: '5 s' },
      { subject: 'Body “head”', before: 'Mesh h.stl (aa), on Z', after: 'Mesh h.stl (bb), on Z' },
    ]);
  });
});
