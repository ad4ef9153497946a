import { useRefetchOn } from '../session/hooks.ts';

export const accountsKey = ['accounts'];

export function useFreshAccounts(): void {
  useRefetchOn(['user:updated', 'userGroups:changed', 'admissions:changed'], accountsKey);
}
