import type { ReactNode } from 'react';
import { ButtonLink } from '../../platform/index.ts';

export function SignInLinks(): ReactNode {
  return (
    <>
      <ButtonLink to="/forgot-password" variant="ghost" size="sm">
        Forgot password
      </ButtonLink>
      <ButtonLink to="/contact" variant="ghost" size="sm">
        Contact an admin
      </ButtonLink>
    </>
  );
}
