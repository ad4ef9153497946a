import type { Feature } from '../platform/feature.ts';
import { schedule } from './feature.ts';
import { availability } from './availability/feature.ts';

export const scheduleFeatures: Feature[] = [schedule, availability];

