import { readFile } from 'node:fs/promises';
import type { Config } from '../../platform/index.ts';

/** The operator's own text, or else the one that comes with Rookery. */
export async function pageOf(config: Config, name: 'help' | 'about'): Promise<string> {
  const own = name === 'help' ? config.HELP_PAGE : config.ABOUT_PAGE;
  return own ?? readFile(new URL(`./${name}.md`, import.meta.url), 'utf8');
}
