import { readFileSync } from 'node:fs';
import { repositoryPath } from '@rookery/stack';

const dockerfile = readFileSync(repositoryPath('deploy/Dockerfile'), 'utf8');
const after = (instruction) => new RegExp(`^${instruction} (.+)$`, 'm').exec(dockerfile)[1];

/** The image has the Node that the tests run on. */
const onOurNode = (json) =>
  JSON.parse(json).map((word) => (word === 'node' ? process.execPath : word));

/** What deploy/Dockerfile says, in a form that runs without Docker. */
export const image = {
  buildSteps: (app) =>
    [...dockerfile.split(/^FROM /m)[1].matchAll(/^RUN (.+)$/gm)].map(([, step]) =>
      step.replace(' /app', ` '${app}'`),
    ),
  env: Object.fromEntries(
    after('ENV')
      .split(' ')
      .map((pair) => pair.split('=')),
  ),
  entryPoint: onOurNode(after('ENTRYPOINT')),
  command: JSON.parse(after('CMD')),
  healthCheck: onOurNode(after('HEALTHCHECK .* CMD')),
};
