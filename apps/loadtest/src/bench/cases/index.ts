import type { BenchCase } from '../bench-case.ts';
import { largeChannel } from './large-channel.ts';
import { manyTenants } from './many-tenants.ts';
import { slowPush } from './slow-push.ts';
import { smallChannel } from './small-channel.ts';

export const cases: BenchCase[] = [largeChannel, smallChannel, manyTenants, slowPush];
