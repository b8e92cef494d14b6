// The built libraries, which run faster outside Jest's sandbox and can be ended when they hang.
import { createRequire } from 'node:module';

const load = (name) => createRequire(import.meta.url)(`../../dist/libs/${name}/src`);

export const contracts = load('contracts');
export const control = load('control');
export const machine = load('machine');
export const geometry = load('geometry');
export const klartext = load('klartext');
export const { verify, serializeReport } = load('verify');
