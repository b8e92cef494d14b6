import type { MeshChoice } from '../setup/solid-fields';
import { pathsWithRole } from './upload';
import type { Draft } from './use-draft';

export const meshesOf = ({ upload, addFiles }: Draft): MeshChoice => ({
  paths: pathsWithRole(upload, 'mesh'),
  add: (file) => addFiles([{ path: file.name, content: file }]),
});
