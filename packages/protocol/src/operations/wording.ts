import type { Wording } from '../phrases.ts';

export const operationsWording = {
  errors: {
    'node.databaseDown': ['UNAVAILABLE', 'The database is not answering.'],
  },
  audit: {},
  phrases: {},
} as const satisfies Wording;
