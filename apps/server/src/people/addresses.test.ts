import { expect, test } from 'vitest';
import { newClub, refused } from '../testing/index.ts';

const spellings = ['uma@xn--bcher-kva.invalid', 'uma@bücher.invalid'];

test.each([spellings, spellings.toReversed()])(
  '%s and %s are one account',
  async (email, other) => {
    const { admin, bea } = await newClub();
    const password = 'a long enough password';
    const uma = { firstName: 'Uma', lastName: 'Roth', password };
    const { user } = await admin.api('POST /api/users', { body: { ...uma, email } });
    const giveTo = ({ id }) =>
      admin.api('PATCH /api/users/:id', { params: { id }, body: { email: other } });

    const signedIn = await bea.api('POST /api/auth/login', { body: { email: other, password } });

    expect(signedIn.user).toMatchObject({ id: user.id, email });
    await refused(admin.api('POST /api/users', { body: { ...uma, email: other } }), 'CONFLICT');
    await refused(giveTo(bea), 'CONFLICT');
    await giveTo(user);
  },
);
