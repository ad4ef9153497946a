import type { ReplyOf } from '@rookery/protocol';
import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useLocation } from '@tanstack/react-router';
import { useState } from 'react';
import { api } from '../../platform/index.ts';

export function useMail(): UseQueryResult<ReplyOf<'GET /api/mail'>> {
  return useQuery({ queryKey: ['mail'], queryFn: () => api('GET /api/mail') });
}

/**
 * A link's token stands after the `#`, which a browser sends to no server. It outlasts the
 * address, since the screen is still drawn for a moment while the next one loads.
 */
export function useLinkToken(): string {
  const token = useLocation({ select: ({ hash }) => /\w*/.exec(hash)?.[0] ?? '' });
  const [last, setLast] = useState(token);
  if (token && token !== last) setLast(token);
  return token || last;
}
