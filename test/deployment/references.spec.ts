import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { ROOT } from '../support';

const read = (file) => readFileSync(join(ROOT, 'k8s', file), 'utf8');

/** What docs/deployment.md tells the operator to create. */
const BROUGHT = ['Secret/proveout'];

function loadBase() {
  const kustomization = parse(read('kustomization.yaml'));
  const resources = kustomization.resources.flatMap((file) =>
    parseAllDocuments(read(file)).map((document) => document.toJS()),
  );
  return { kustomization, resources };
}

/** Every name and selector that leads nowhere once Kustomize has put the files together. */
function danglingIn({ kustomization, resources }) {
  const dangling: string[] = [];
  const need = (what, among) => among.includes(what) || dangling.push(String(what));
  const names = [
    ...resources.map(({ kind, metadata }) => `${kind}/${metadata.name}`),
    ...kustomization.configMapGenerator.map(({ name }) => `ConfigMap/${name}`),
    ...BROUGHT,
  ];
  const pods = resources.flatMap(({ spec }) => spec.template ?? []);
  const portsOf = ({ spec }) =>
    spec.containers.flatMap(({ ports = [] }) =>
      ports.flatMap((port) => [port.name, port.containerPort]),
    );

  for (const pod of pods) {
    const scraped = pod.metadata.annotations?.['prometheus.io/port'];
    if (scraped) need(Number(scraped), portsOf(pod));
    for (const container of pod.spec.containers) {
      need(container.image, ['proveout']);
      for (const { configMapRef, secretRef } of container.envFrom) {
        need(secretRef ? `Secret/${secretRef.name}` : `ConfigMap/${configMapRef.name}`, names);
      }
      for (const { name } of container.volumeMounts ?? []) {
        need(
          name,
          (pod.spec.volumes ?? []).map((volume) => volume.name),
        );
      }
      for (const probe of [
        container.startupProbe,
        container.livenessProbe,
        container.readinessProbe,
      ]) {
        if (probe) need(probe.httpGet.port, portsOf(pod));
      }
    }
  }
  for (const { metadata, spec } of resources) {
    if (spec.scaleTargetRef) need(`${spec.scaleTargetRef.kind}/${spec.scaleTargetRef.name}`, names);
    const selector = (spec.selector ?? spec.podSelector)?.matchLabels ?? spec.selector;
    if (!selector) continue;
    const selected = (spec.template ? [spec.template] : pods).filter((pod) => {
      const labels = { ...pod.metadata.labels, ...kustomization.labels[0].pairs };
      return Object.entries(selector).every(([key, value]) => labels[key] === value);
    });
    if (selected.length === 0) dangling.push(`the selector of ${metadata.name}`);
    const ports = [...(spec.ports ?? []), ...(spec.ingress ?? []).flatMap((rule) => rule.ports)];
    for (const { targetPort, port } of ports) need(targetPort ?? port, selected.flatMap(portsOf));
  }
  return dangling;
}

test('the base lists every file in k8s/, and names each resource once', () => {
  const { kustomization, resources } = loadBase();
  expect([...kustomization.resources, 'kustomization.yaml'].sort()).toEqual(
    readdirSync(join(ROOT, 'k8s')).sort(),
  );
  const names = resources.map(({ kind, metadata }) => `${kind}/${metadata.name}`);
  expect(names).toEqual([...new Set(names)]);
});

test('every reference in the base leads somewhere', () => {
  expect(danglingIn(loadBase())).toEqual([]);
});

test.each([
  ['"configMapRef":{"name":"', 'ConfigMap/xproveout'],
  ['"secretRef":{"name":"', 'Secret/xproveout'],
  ['"volumeMounts":[{"name":"', 'xscratch'],
  ['"targetPort":"', 'xhttp'],
  ['"kind":"Deployment","name":"', 'Deployment/xproveout-worker'],
  ['"podSelector":{"matchLabels":{"', 'the selector of proveout-closed'],
])('a slip after %s is found', (place, found) => {
  const slipped = JSON.stringify(loadBase()).replace(place, `${place}x`);
  expect(danglingIn(JSON.parse(slipped))).toEqual([found]);
});
