import type { ReplyOf } from '@rookery/protocol';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useLocation } from '@tanstack/react-router';
import { api } from '../../platform/index.ts';

export function useMail(): UseQueryResult<ReplyOf<'GET /api/mail'>> {
  return useQuery({ queryKey: ['mail'], queryFn: () => api('GET /api/mail') });
}

/** A link's token stands after the `#`, which a browser sends to no server. */
export function useLinkToken(): string {
  return useLocation({ select: ({ hash }) => /\w*/.exec(hash)?.[0] ?? '' });
}
