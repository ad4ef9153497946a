export const plans = ['chat', 'brand', 'team'] as const;
export type Plan = (typeof plans)[number];
export type PlanFeature = 'branding' | 'userGroups' | 'schedule';

const included: Record<Plan, PlanFeature[]> = {
  chat: [],
  brand: ['branding'],
  team: ['branding', 'userGroups', 'schedule'],
};

export function planIncludes(plan: Plan, feature: PlanFeature): boolean {
  return included[plan].includes(feature);
}
