export { programFileQuery } from './file-query';
export { ProgramFile } from './program-file';
export { ProgramText } from './program-text';
export { editorRoot, reading } from './reading';
