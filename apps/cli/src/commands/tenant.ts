import { migrate, moveTenant, parseConfig, withPlatform } from '@rookery/server';
import { findDeployment } from '../environment.ts';

export async function move(
  slug: string,
  cluster: string,
  { data }: { data?: string },
): Promise<void> {
  const config = parseConfig(findDeployment(data).env);
  await migrate(config);
  const { from, rows, pausedMs } = await withPlatform(config, (platform) =>
    moveTenant(platform, slug, cluster),
  );
  console.error(
    `Moved ${slug} from ${from} to ${cluster}: ${rows} rows, verified. Its writes paused for ${pausedMs} ms.`,
  );
}
