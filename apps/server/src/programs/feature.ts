import type { Feature } from '../platform/feature.ts';

export const programs: Feature = {};
