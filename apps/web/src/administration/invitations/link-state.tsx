import { ApiError } from '@rookery/protocol';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { AuthFrame, ButtonLink, Loaded } from '../../platform/index.ts';

interface Props<T> {
  query: UseQueryResult<T>;
  children: (link: T) => ReactNode;
}

/** Draws what a link leads to, or says that it leads nowhere any more. */
export function LinkState<T>({ query, children }: Props<T>): ReactNode {
  const { error } = query;
  if (!(error instanceof ApiError && ['LINK_EXPIRED', 'PLAN_REQUIRED'].includes(error.code))) {
    return <Loaded query={query}>{children}</Loaded>;
  }
  return (
    <AuthFrame
      title="This link no longer works"
      description="It has expired, or has been used or withdrawn. Sign in if you have an account, or ask for a new link."
    >
      <ButtonLink to="/" variant="primary">
        Sign in
      </ButtonLink>
      <ButtonLink to="/contact" variant="ghost">
        Contact an admin
      </ButtonLink>
    </AuthFrame>
  );
}
