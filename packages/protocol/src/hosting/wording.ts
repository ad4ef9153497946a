import type { Wording } from '../phrases.ts';

export const hostingWording = {
  errors: {
    'domain.malformed': [
      'INVALID_INPUT',
      'customDomain must be a domain name such as chat.example.org',
    ],
    'domain.notFound': ['NOT_FOUND', 'That domain does not exist, or you cannot see it.'],
    'domain.reserved': [
      'INVALID_INPUT',
      'customDomain must not be {hostDomain} or a name that a slug would get',
    ],
    'domain.taken': ['CONFLICT', '{domain} belongs to another tenant.'],
    'tenant.deletionUnconfirmed': ['INVALID_INPUT', 'confirm must repeat the slug, "{slug}"'],
    'tenant.notFound': ['NOT_FOUND', 'That tenant does not exist, or you cannot see it.'],
    'tenant.slugTaken': ['CONFLICT', 'The slug "{slug}" is taken.'],
  },
  audit: {
    'admin.reset': ['admin.reset', 'gave {person} a new password as an admin'],
    'quota.mailPerDayLifted': ['tenant.quota-changed', 'lifted the limit on mail a day'],
    'quota.mailPerDayReset': [
      'tenant.quota-changed',
      "set the limit on mail a day back to the plan's",
    ],
    'quota.mailPerDaySet': ['tenant.quota-changed', 'set the limit on mail a day to {limit}'],
    'quota.peopleLifted': ['tenant.quota-changed', 'lifted the limit on people'],
    'quota.peopleReset': ['tenant.quota-changed', "set the limit on people back to the plan's"],
    'quota.peopleSet': ['tenant.quota-changed', 'set the limit on people to {limit}'],
    'quota.storageBytesLifted': ['tenant.quota-changed', 'lifted the limit on storage'],
    'quota.storageBytesReset': [
      'tenant.quota-changed',
      "set the limit on storage back to the plan's",
    ],
    'quota.storageBytesSet': ['tenant.quota-changed', 'set the limit on storage to {limit}'],
    'tenant.domainRemoved': ['tenant.domain-changed', 'removed the custom domain'],
    'tenant.domainSet': ['tenant.domain-changed', 'set the domain to {domain}'],
    'tenant.planChanged': ['tenant.plan-changed', 'changed the plan from {from} to {to}'],
    'tenant.restored': ['tenant.restored', 'restored the workspace'],
    'tenant.suspended': ['tenant.suspended', 'suspended the workspace'],
  },
  phrases: {},
} as const satisfies Wording;
