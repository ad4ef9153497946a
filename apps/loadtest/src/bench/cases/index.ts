import type { BenchCase } from '../bench-case.ts';
import { allSending } from './all-sending.ts';
import { connectStorm } from './connect-storm.ts';
import { distantDatabase } from './distant-database.ts';
import { fixedRate } from './fixed-rate.ts';
import { historyPage } from './history-page.ts';
import { idleSockets } from './idle-sockets.ts';
import { idleTenants } from './idle-tenants.ts';
import { largeChannel } from './large-channel.ts';
import { largeDirectory } from './large-directory.ts';
import { largeUploads } from './large-uploads.ts';
import { longHistory } from './long-history.ts';
import { manyTenants } from './many-tenants.ts';
import { manyThreads } from './many-threads.ts';
import { matchDay } from './match-day.ts';
import { mentions } from './mentions.ts';
import { moreNodes } from './more-nodes.ts';
import { noisyNeighbour } from './noisy-neighbour.ts';
import { onlineLists } from './online-lists.ts';
import { readerCases } from './readers.ts';
import { safeguarding } from './safeguarding.ts';
import { scheduleHistory } from './schedule-history.ts';
import { slowPush } from './slow-push.ts';
import { smallChannel } from './small-channel.ts';
import { soak } from './soak.ts';
import { stalledReaders } from './stalled-readers.ts';
import { stalls } from './stalls.ts';

export const cases: BenchCase[] = [
  largeChannel,
  smallChannel,
  manyTenants,
  allSending,
  fixedRate,
  mentions,
  safeguarding,
  distantDatabase,
  ...readerCases,
  onlineLists,
  connectStorm,
  idleSockets,
  historyPage,
  noisyNeighbour,
  stalledReaders,
  stalls,
  largeUploads,
  moreNodes,
  idleTenants,
  longHistory,
  manyThreads,
  largeDirectory,
  scheduleHistory,
  slowPush,
  matchDay,
  soak,
];
