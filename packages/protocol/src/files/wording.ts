import type { Wording } from '../phrases.ts';

export const filesWording = {
  errors: {
    'upload.notFound': ['NOT_FOUND', 'That upload does not exist, or you cannot see it.'],
    'file.notFound': ['NOT_FOUND', 'That file does not exist, or you cannot see it.'],
  },
  audit: {},
  phrases: {},
} as const satisfies Wording;
