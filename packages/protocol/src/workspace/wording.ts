import type { Wording } from '../phrases.ts';

export const workspaceWording = {
  errors: {
    'quota.mailExceeded': [
      'QUOTA_EXCEEDED',
      "This workspace's limit is {limit, plural, one {# mail} other {# mails}} a day. {advice}",
    ],
    'quota.peopleExceeded': [
      'QUOTA_EXCEEDED',
      "This workspace's limit is {limit, plural, one {# person} other {# people}}. An admin can delete an account, or ask the operator for more.",
    ],
    'quota.storageExceeded': [
      'QUOTA_EXCEEDED',
      "This workspace's limit is {size} of storage. This file does not fit. Delete some files, or tell an admin.",
    ],
  },
  audit: {
    'tenant.renamed': ['tenant.renamed', 'renamed the workspace to “{name}”'],
  },
  phrases: {
    'quota.mailResumes': 'Mail goes out again after midnight UTC.',
  },
} as const satisfies Wording;
