import { createWriteStream } from 'node:fs';
import { repositoryPath } from '../repository.ts';
import type { Invocation, Launch } from './running.ts';

export async function dockerAnswers(): Promise<boolean> {
  const { getContainerRuntimeClient } = await import('testcontainers');
  return getContainerRuntimeClient().then(
    () => true,
    () => false,
  );
}

/**
 * The container shares this machine's network and sees `dir` and the checkout at their own paths,
 * so a program takes the same arguments as it does outside.
 */
export function container(
  { image, command, dir }: { image: string; command: string; dir: string },
  { args, cwd, env = {}, account }: Invocation,
): Launch {
  return async (logFile) => {
    const { GenericContainer, getContainerRuntimeClient, Wait } = await import('testcontainers');
    const checkout = repositoryPath('');
    const { uid, gid } = account ?? { uid: process.getuid?.(), gid: process.getgid?.() };
    const variables = Object.entries(env).map(([name, value = '']) => [name, value]);
    const started = await new GenericContainer(image)
      .withEntrypoint([command])
      .withCommand(args)
      .withEnvironment(Object.fromEntries(variables))
      .withWorkingDir(cwd)
      .withUser(`${uid}:${gid}`)
      .withNetworkMode('host')
      .withBindMounts([
        { source: checkout, target: checkout, mode: 'ro' },
        { source: dir, target: dir, mode: 'rw' },
      ])
      .withLogConsumer((lines) =>
        lines.pipe(logFile ? createWriteStream(logFile, { flags: 'a' }) : process.stderr),
      )
      .withWaitStrategy(Wait.forAll([]))
      .start();

    const handle = (await getContainerRuntimeClient()).container.getById(started.getId());
    const { State } = await handle.inspect();
    // Docker refuses to signal a container that has ended, which is no fault here.
    const signal = (name: NodeJS.Signals): Promise<void> =>
      handle.kill({ signal: name }).catch(() => undefined);
    const ended = async (): Promise<string> => {
      const { StatusCode } = await handle.wait();
      await started.stop();
      return `code ${StatusCode}`;
    };
    return { pid: State.Pid, ended: ended().catch(String), signal, signalAll: signal };
  };
}
