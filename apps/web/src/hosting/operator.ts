import { type Api, createApi, createStore } from '@rookery/client';
import { type Plan, plans } from '@rookery/protocol';
import { queryClient, refetch, useStore } from '../platform/index.ts';

const STORED_AS = 'rookery:operator-key';

/** Kept for this tab only, so that closing it locks the panel. */
export const operatorKey = createStore(sessionStorage.getItem(STORED_AS) ?? '');

function apiWith(key: string): Api {
  return createApi({ headers: { 'x-host-admin-key': key } });
}

export function useOperatorApi(): Api {
  return apiWith(useStore(operatorKey, (key) => key));
}

export async function unlock(key: string): Promise<void> {
  await apiWith(key)('GET /api/host/tenants', { query: { limit: 1 } });
  sessionStorage.setItem(STORED_AS, key);
  operatorKey.set(key);
}

export function lock(): void {
  sessionStorage.removeItem(STORED_AS);
  operatorKey.set('');
  queryClient.removeQueries({ queryKey: ['host'] });
}

export function refreshTenants(): Promise<void> {
  return refetch(['host']);
}

/** The panel is served only at `HOST_DOMAIN`, so tenants are one label below this page. */
export function originOf(slug: string): string {
  return `${location.protocol}//${slug}.${location.host}`;
}

export const planNames: Record<Plan, string> = { chat: 'Chat', brand: 'Brand', team: 'Team' };
export const planOptions = plans.map((value) => ({ value, label: planNames[value] }));
