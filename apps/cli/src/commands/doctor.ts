import { diagnose } from '@rookery/server';
import { findDeployment } from '../environment.ts';

const MARKS = { ok: 'ok', unused: '-', failed: 'FAILED' };

export async function doctor({ data }: { data?: string }): Promise<never> {
  const findings = await diagnose(findDeployment(data).env);
  for (const finding of findings) {
    console.log(`${MARKS[finding.status].padEnd(8)}${finding.service.padEnd(10)}${finding.detail}`);
    if (finding.status === 'failed') console.log(`${''.padEnd(18)}${finding.fix}`);
  }
  // A service that never answered may still hold a connection open.
  process.exit(findings.some(({ status }) => status === 'failed') ? 1 : 0);
}
