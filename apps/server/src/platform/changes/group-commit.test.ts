import { expect, test } from 'vitest';
import { GroupCommit } from './group-commit.ts';

function recording() {
  const commits = [];
  const batches = new GroupCommit(async (tenantId, items) => {
    commits.push({ tenantId, size: items.length });
    await new Promise(setImmediate);
    return items;
  });
  const flood = (count) => Array.from({ length: count }, (_, at) => batches.add(1, at));
  return { batches, commits, flood };
}

test('a tenant that has the node to itself commits what has gathered in two halves', async () => {
  const { commits, flood } = recording();

  await Promise.all(flood(200));

  expect(commits.map(({ size }) => size)).toEqual([1, 100, 99]);
});

test('beside another tenant, a flood takes small turns and keeps its order', async () => {
  const { batches, commits, flood } = recording();

  const flooding = flood(201);
  await batches.add(2, 'quiet');

  expect(await Promise.all(flooding)).toEqual([...Array(201).keys()]);
  expect(commits[1]).toEqual({ tenantId: 2, size: 1 });
  expect(commits[2]).toEqual({ tenantId: 1, size: 20 });
});
