import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Deployment } from 'kubernetes-models/apps/v1/Deployment';
import { HorizontalPodAutoscaler } from 'kubernetes-models/autoscaling/v2/HorizontalPodAutoscaler';
import { Job } from 'kubernetes-models/batch/v1/Job';
import { NetworkPolicy } from 'kubernetes-models/networking.k8s.io/v1/NetworkPolicy';
import { PodDisruptionBudget } from 'kubernetes-models/policy/v1/PodDisruptionBudget';
import { Service } from 'kubernetes-models/v1/Service';
import { parse, parseAllDocuments } from 'yaml';
import { configSchema, readConfig } from '../../libs/platform/src/config';
import { ROOT, launch, proveout } from '../support';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The AWS SDK and Node read these themselves. */
const FOREIGN_VARIABLES = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'NODE_ENV'];

function expectUnderstood(environment) {
  const known = [...Object.keys(configSchema.shape), ...FOREIGN_VARIABLES];
  expect(Object.keys(environment).filter((name) => !known.includes(name))).toEqual([]);
  return readConfig(environment);
}

const fromAssignments = (assignments) =>
  Object.fromEntries(assignments.map((assignment) => assignment.split('=')));

const dockerfile = read('Dockerfile');
const imageEnvironment = fromAssignments(/^ENV (.*)$/m.exec(dockerfile)![1].split(' '));

const compose = parse(read('docker-compose.yml'), { merge: true });
const ownServices = Object.entries(compose.services).filter(([, service]) => service.build);

const kustomization = parse(read('k8s/kustomization.yaml'));
const resources = kustomization.resources.flatMap((file) =>
  parseAllDocuments(read(`k8s/${file}`)).map((document) => document.toJS()),
);
const pods = resources.flatMap(({ spec }) => spec.template ?? []);
const containers = pods.flatMap(({ spec }) => spec.containers);

describe('the image', () => {
  test('listens on every address, at the port that it exposes', () => {
    const { PORT, PROVEOUT_HOST } = expectUnderstood(imageEnvironment);
    expect(PROVEOUT_HOST).toBe('0.0.0.0');
    expect(dockerfile).toContain(`\nEXPOSE ${PORT}\n`);
  });

  test('copies only what exists and .dockerignore lets in', () => {
    const letIn = read('.dockerignore').split('\n');
    const sources = [...dockerfile.matchAll(/^COPY (?!--from|\. )(.+) \S+$/gm)].flatMap(
      ([, paths]) => paths.split(' '),
    );
    expect(sources).toContain('prisma');
    expect(
      sources.filter((path) => !existsSync(join(ROOT, path)) || !letIn.includes(`!${path}`)),
    ).toEqual([]);
  });
});

describe('docker-compose.yml', () => {
  test('satisfies the Compose schema and the linter', async () => {
    const linter = join(ROOT, 'node_modules/dclint/bin/dclint.cjs');
    const flags = ['--formatter', 'json', '--max-warnings', '0'];
    const args = [linter, join(ROOT, 'docker-compose.yml'), ...flags];
    const { status, stdout } = await launch(process.execPath, args).ended;
    expect(JSON.parse(stdout).flatMap(({ messages }) => messages)).toEqual([]);
    expect(status).toBe(0);
  });

  test.each(ownServices)('points %s at the stores beside it', (_name, { environment }) => {
    const filled = JSON.stringify(environment)
      .replace(/\$\{\w+:-(.*?)\}/g, '$1')
      .replace(/\$\{\w+:\?.*?\}/g, 'secret');
    const config = expectUnderstood(JSON.parse(filled));
    for (const url of [config.DATABASE_URL, config.REDIS_URL, config.S3_ENDPOINT]) {
      expect(compose.services).toHaveProperty(new URL(url!).hostname);
    }
    expect(compose.services.s3.volumes).toEqual([`objects:/data/${config.S3_BUCKET}`]);
  });
});

describe('k8s/', () => {
  const MODELS = {
    Deployment,
    HorizontalPodAutoscaler,
    Job,
    NetworkPolicy,
    PodDisruptionBudget,
    Service,
  };
  const config = expectUnderstood(fromAssignments(kustomization.configMapGenerator[0].literals));
  const ofKind = (wanted) => resources.filter(({ kind }) => kind === wanted);
  const workers = ofKind('Deployment').find(({ metadata }) => metadata.name === 'proveout-worker');

  test.each(resources)('$kind $metadata.name satisfies its schema', (resource) => {
    const Model = MODELS[resource.kind];
    expect(resource.apiVersion).toBe(Model.apiVersion);
    expect(() => new Model(resource).validate()).not.toThrow();
  });

  test('every selector finds one kind of pod', () => {
    const selectors = resources.flatMap(
      ({ spec }) => spec.selector?.matchLabels ?? spec.selector ?? [],
    );
    expect(selectors).not.toEqual([]);
    for (const selector of selectors)
      expect(pods.map(({ metadata }) => metadata.labels)).toContainEqual(selector);
  });

  test("the jobs of one worker fit its pod's memory", () => {
    const { memory } = containers.find(({ name }) => name === 'worker').resources.limits;
    const limitMb = Number(/^(\d+)Gi$/.exec(memory)![1]) * 1024;
    expect(config.PROVEOUT_CONCURRENCY * config.PROVEOUT_JOB_MEMORY_MB).toBeLessThan(limitMb);
  });

  test("the containers' ports are those that the service listens on", () => {
    const ports = containers.flatMap(({ ports = [] }) => ports.map((port) => port.containerPort));
    expect(new Set(ports)).toEqual(
      new Set([Number(imageEnvironment.PORT), config.PROVEOUT_METRICS_PORT]),
    );
  });

  test('every Deployment has a disruption budget', () => {
    const selectorsOf = (kind) => ofKind(kind).map(({ spec }) => spec.selector);
    expect(selectorsOf('PodDisruptionBudget')).toEqual(selectorsOf('Deployment'));
  });

  test("the Ingress reaches the API's port alone, and only monitoring reads metrics", () => {
    const openings = pods.flatMap(
      ({
        metadata,
        spec: {
          containers: [container],
        },
      }) => {
        const labels = { ...metadata.labels, ...kustomization.labels[0].pairs };
        const policies = ofKind('NetworkPolicy').filter(({ spec }) =>
          Object.entries(spec.podSelector.matchLabels).every(
            ([key, value]) => labels[key] === value,
          ),
        );
        expect(policies).not.toEqual([]);
        return policies
          .flatMap(({ spec }) => spec.ingress ?? [])
          .filter(({ ports }) => container.ports?.some(({ name }) => name === ports[0].port))
          .map(({ from, ports }) => [
            container.name,
            ...ports.map(({ port }) => port),
            ...from.flatMap(({ namespaceSelector }) => Object.keys(namespaceSelector.matchLabels)),
          ]);
      },
    );
    expect(openings).toEqual([
      ['api', 'http', 'proveout/ingress'],
      ['api', 'metrics', 'proveout/monitoring'],
      ['worker', 'metrics', 'proveout/monitoring'],
    ]);
  });

  test('the autoscaler alone sets the number of workers, by a metric that the API has', () => {
    const [{ spec }] = ofKind('HorizontalPodAutoscaler');
    expect(spec.scaleTargetRef.name).toBe(workers.metadata.name);
    expect(workers.spec.replicas).toBeUndefined();
    const { name } = spec.metrics[0].external.metric;
    expect(read('apps/api/src/health/queue-depth.ts')).toContain(`name: '${name}'`);
  });

  test('an API pod has stopped within the default grace period, its pause included', () => {
    const { lifecycle } = containers.find(({ name }) => name === 'api');
    const { spec } = pods.find((pod) => pod.spec.containers[0].name === 'api');
    const pauseS = Number(lifecycle.preStop.exec.command[1]);
    expect(spec.terminationGracePeriodSeconds ?? 30).toBeGreaterThan(pauseS + 20);
  });

  test('a worker has drained and stopped before its pod is killed', () => {
    const pod = workers.spec.template.spec;
    const own = Object.fromEntries(pod.containers[0].env.map(({ name, value }) => [name, value]));
    expect(pod.terminationGracePeriodSeconds).toBeGreaterThan(
      expectUnderstood(own).PROVEOUT_DRAIN_S + 20,
    );
  });
});

describe('every command that a container runs', () => {
  const commands = [
    JSON.parse(/^CMD (.*)$/m.exec(dockerfile)![1]),
    ...ownServices.map(([, { command }]) => command),
    ...containers.map(({ command }) => command),
  ];

  test.each([...new Set(commands.map((words) => words.join(' ')))])(
    '%s exists',
    async (command) => {
      const [program, ...args] = command.split(' ');
      if (program === 'proveout') {
        expect((await proveout([...args, '--help'])).stdout).toContain(`Usage: ${command}`);
      } else {
        const { stderr } = await launch(process.execPath, [join(ROOT, args[0])]).ended;
        expect(stderr).toContain('Set DATABASE_URL');
      }
    },
  );
});

test('every setting is documented', () => {
  const manual = read('docs/operations.md');
  const names = Object.keys(configSchema.shape);
  expect(names.filter((name) => !manual.includes(`| \`${name}\``))).toEqual([]);
});

test('nest-cli.json describes every app and library but the dashboard', () => {
  const projects = Object.values(JSON.parse(read('nest-cli.json')).projects);
  const folders = ['apps', 'libs']
    .flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`))
    .filter((folder) => folder !== 'apps/web');
  expect(projects.map(({ root }) => root).sort()).toEqual(folders.sort());
  const files = projects.flatMap(({ sourceRoot, entryFile, compilerOptions }) => [
    `${sourceRoot}/${entryFile}.ts`,
    compilerOptions.tsConfigPath,
  ]);
  expect(files.filter((file) => !existsSync(join(ROOT, file)))).toEqual([]);
});
