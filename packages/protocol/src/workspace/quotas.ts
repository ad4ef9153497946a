import { z } from 'zod';
import { fieldFaults } from '../field-faults.ts';

export const quotaKinds = ['people', 'storageBytes', 'mailPerDay'] as const;
const kind = z.enum(quotaKinds);

/** How much a tenant has of each. Mail is that of today, in UTC. */
export const usage = z.record(kind, z.int());
export type Usage = z.infer<typeof usage>;

/** The limits in force. Null is no limit. */
export const quotas = z.record(kind, z.int().nullable());
export type Quotas = z.infer<typeof quotas>;

const error = fieldFaults.quota;
const ownLimit = z.union([z.int(error).nonnegative(error), z.literal('unlimited')], error);

/** What the operator has set for one tenant. What is missing comes from its plan. */
export const ownQuotas = z.partialRecord(kind, ownLimit);
export type OwnQuotas = z.infer<typeof ownQuotas>;

/** Null puts a quota back to the plan's. */
export const quotaChanges = z.partialRecord(kind, ownLimit.nullable());
export type QuotaChanges = z.infer<typeof quotaChanges>;
