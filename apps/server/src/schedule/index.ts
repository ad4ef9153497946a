import type { Feature } from '../platform/index.ts';
import { availability } from './availability/feature.ts';
import { schedule } from './feature.ts';

export const scheduleFeatures: Feature[] = [schedule, availability];
