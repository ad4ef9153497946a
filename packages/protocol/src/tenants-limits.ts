export const tenantLimits = {
  retentionDays: { min: 1, max: 3650 },
  logoBytes: 5 * 1024 * 1024,
  auditPage: 200,
  tenantPage: 100,
} as const;
