import { useRefetchOn } from '../../platform/index.ts';

export const accountsKey = ['accounts'];

export function useFreshAccounts(): void {
  useRefetchOn(['user:updated', 'userGroups:changed', 'admissions:changed'], accountsKey);
}
