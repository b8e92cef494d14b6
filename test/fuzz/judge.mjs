import assert from 'node:assert/strict';
import { contracts, control, klartext, machine, serializeReport, verify } from './engine.mjs';

const { machineProfileSchema, parseJsonOrRefuse, Refusal, reportSchema, setupSchema } = contracts;

const MOST_EVENTS = 20_000;

const NOT_A_VALUE = /NaN|Infinity|(?<!\w-)undefined|\[object /;

/** Proves a case and returns its verdict, `refused` or `interpreted`. Throws for a fault. */
export async function judge({ files, must, skipsStock }) {
  const verdict = await verdictOf(files, skipsStock).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
    // A number too long for JSON is refused as the Infinity that it is read as.
    checkValues(error.message.replace(/received -?Infinity/g, ''), 'refusal', files);
    return 'refused';
  });
  const passes = verdict === 'pass' || verdict === 'warn';
  if (must) assert.ok(passes === (must === 'pass'), `It must ${must}, and it is ${verdict}.`);
  return verdict;
}

async function verdictOf(files, skipsStock) {
  const read = (name) => Buffer.from(files[name], 'latin1');
  const json = (name, schema) =>
    name in files ? parseJsonOrRefuse(schema, read(name), name) : undefined;
  if ('setup-tools.csv' in files) {
    checkValues(klartext.readSetupTools('tools.csv', read('setup-tools.csv')), 'tools', files);
  }
  const [main, ...others] = Object.keys(files);
  if (others.length === 0) checkEvents(klartext.readProgram(main, read(main)), files);
  if (skipsStock) return 'interpreted';
  const { report, artifacts } = await verify({
    main,
    files: { names: () => Object.keys(files), read },
    setup: json('setup.json', setupSchema),
    machine: json('machine.json', machineProfileSchema),
    toolTable: 'tools.csv' in files ? 'tools.csv' : undefined,
    resolutionMm: 2,
    frames: false,
  });
  checkValues(report, 'report', files);
  reportSchema.parse(JSON.parse(Buffer.from(serializeReport(report))));
  for (const { name, bytes } of artifacts) if (name.endsWith('.stl')) checkStl(bytes);
  return report.verdict;
}

function checkEvents(main, files) {
  const mill = machine.resolveMachine('generic-5axis-ac-table');
  const events = control.runProgram({
    main,
    setup: {},
    control: mill.control,
    parameters: mill.parameters,
    kinematics: new machine.Mechanism(mill),
    host: { openProgram() {}, openTable() {}, openBlank() {}, openText() {}, noteTool() {} },
  });
  let count = 0;
  for (const event of events) {
    checkValues(event, event.kind, files);
    if (++count === MOST_EVENTS) break;
  }
}

function checkValues(value, path, files) {
  if (typeof value === 'number') assert.ok(Number.isFinite(value), `${path} is ${value}.`);
  if (typeof value === 'string') {
    const [word] = NOT_A_VALUE.exec(value) ?? [];
    const isQuoted = () => Object.values(files).some((text) => text.includes(word));
    assert.ok(!word || isQuoted(), `${path} says: ${value}`);
  }
  if (typeof value !== 'object' || value === null) return;
  for (const [key, part] of Object.entries(value)) checkValues(part, `${path}.${key}`, files);
}

function checkStl(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  assert.equal(bytes.length, 84 + 50 * view.getUint32(80, true));
  for (let triangle = 84; triangle < bytes.length; triangle += 50) {
    for (let at = triangle; at < triangle + 48; at += 4) {
      if (!Number.isFinite(view.getFloat32(at, true))) assert.fail('The mesh is not finite.');
    }
  }
}
