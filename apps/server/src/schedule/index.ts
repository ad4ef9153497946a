import type { Feature } from '../platform/index.ts';
import { eventAttachments } from './attachments/feature.ts';
import { attendance } from './attendance/feature.ts';
import { availability } from './availability/feature.ts';
import { away } from './away/feature.ts';
import { duties } from './duties/feature.ts';
import { schedule } from './feature.ts';
import { squads } from './squads/feature.ts';

export const scheduleFeatures: Feature[] = [
  schedule,
  availability,
  away,
  eventAttachments,
  attendance,
  squads,
  duties,
];
