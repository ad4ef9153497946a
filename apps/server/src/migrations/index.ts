import type { Migration } from '../platform/index.ts';
import { platform } from './001-platform.ts';
import { accounts } from './002-accounts.ts';
import { chat } from './003-chat.ts';
import { people } from './004-people.ts';
import { settings } from './005-settings.ts';
import { schedule } from './006-schedule.ts';
import { notifications } from './007-notifications.ts';
import { channelOpening } from './008-channel-opening.ts';
import { issuers } from './009-issuers.ts';
import { quotas } from './010-quotas.ts';
import { epochs } from './011-epochs.ts';
import { phrases } from './012-phrases.ts';
import { families } from './013-families.ts';
import { coaches } from './014-coaches.ts';
import { matchDetails } from './015-match-details.ts';
import { safeguarding } from './016-safeguarding.ts';
import { threads } from './017-threads.ts';
import { media } from './018-media.ts';
import { matchDay } from './019-match-day.ts';

export const migrations: Migration[] = [
  { name: '001-platform', sql: platform },
  { name: '002-accounts', sql: accounts },
  { name: '003-chat', sql: chat },
  { name: '004-people', sql: people },
  { name: '005-settings', sql: settings },
  { name: '006-schedule', sql: schedule },
  { name: '007-notifications', sql: notifications },
  { name: '008-channel-opening', sql: channelOpening },
  { name: '009-issuers', sql: issuers },
  { name: '010-quotas', sql: quotas },
  epochs,
  phrases,
  families,
  coaches,
  matchDetails,
  safeguarding,
  threads,
  media,
  matchDay,
];
