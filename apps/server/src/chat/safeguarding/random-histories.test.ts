import { ApiError } from '@rookery/protocol';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setGuardians } from '../../testing/families.ts';
import { newClub, roster } from '../../testing/index.ts';
import { setAge, setSafeguarding } from '../../testing/safeguarding.ts';

const PEOPLE = 6;
const STEPS = 250;

/** What the test has done to the club, from which it works the rules out by itself. */
class Model {
  minors = new Set();
  suspended = new Set();
  guardians = new Map();

  isAble = (id) => !this.minors.has(id) && !this.suspended.has(id);

  allows(type, memberIds) {
    const minors = memberIds.filter((id) => this.minors.has(id));
    const adults = memberIds.filter((id) => !this.minors.has(id));
    if (type === 'public' || type === 'managed') {
      return minors.length === 0 || adults.filter(this.isAble).length >= 2;
    }
    return minors.every((minor) => {
      const own = adults.filter((id) => this.guardians.get(minor)?.includes(id));
      return own.length === adults.length || own.some(this.isAble);
    });
  }
}

const person = fc.nat(PEOPLE - 1);
const step = fc.record({
  action: fc.constantFrom(
    ...['start', 'join', 'leave', 'roster', 'suspend', 'link', 'link', 'birthday', 'birthday'],
    ...Array(7).fill('send'),
  ),
  who: person,
  others: fc.uniqueArray(person, { minLength: 1, maxLength: 3 }),
  choice: fc.nat(999),
});

/** Other rules refuse many random steps, and such a step changes nothing. */
function unlessRefused(error) {
  if (!(error instanceof ApiError) || error.status >= 429) throw error;
}

test.each([1, 2, 3])(
  'in random history %i, a send is refused exactly when it would break a rule',
  async (seed) => {
    const club = await newClub({ users: PEOPLE + 1, mirrors: false });
    const { admin } = club;
    const people = club.people.slice(1);
    const model = new Model();
    const seen = new Set();
    await setSafeguarding(club, true);

    const conversationOf = async (who, choice) => {
      const { groups } = await who.api('GET /api/sync');
      return groups[choice % groups.length];
    };
    const actions = {
      start: (who, others, choice) =>
        choice % 3 ? who.start('private', ...others) : who.start('direct', others[0]),
      async join(who, others, choice) {
        const params = { id: (await conversationOf(who, choice)).id };
        const body = { userIds: others.map(({ id }) => id) };
        await who.api('POST /api/groups/:id/members', { params, body });
      },
      async leave(who, _, choice) {
        const params = { id: (await conversationOf(who, choice)).id, userId: who.id };
        await who.api('DELETE /api/groups/:id/members/:userId', { params });
      },
      roster: (_, others) => roster(club, 'Players', ...others),
      async suspend({ id, email }, _, choice) {
        if (model.suspended.delete(id)) {
          await admin.api('POST /api/users/:id/restore', { params: { id } });
          people[people.findIndex((one) => one.id === id)] = await club.signIn(email);
        } else if (choice % 2) {
          await admin.api('POST /api/users/:id/suspend', { params: { id } });
          model.suspended.add(id);
        }
      },
      async link(who, others) {
        const adults = others.filter(({ id }) => !model.minors.has(id));
        await setGuardians(club.admin, who, ...adults);
        model.guardians.set(
          who.id,
          adults.map(({ id }) => id),
        );
      },
      async birthday(who, _, choice) {
        // What becomes of links at 18 is the business of families, so the model has none to track.
        if (model.minors.has(who.id)) await actions.link(who, []);
        await setAge(club, who, 17 + (choice % 2));
        model.minors[choice % 2 ? 'delete' : 'add'](who.id);
      },
      async send(who, _, choice) {
        const { id, type, memberIds } = await conversationOf(who, choice);
        const members = type === 'public' ? club.people.map((one) => one.id) : memberIds;
        // The word `@everyone` takes a send off the plain path, so both are tried.
        const outcomes = [];
        for (const text of ['Hello', 'Hello @everyone']) {
          outcomes.push(
            await who.send(id, text).then(
              () => 'sent',
              ({ code }) => code,
            ),
          );
        }
        const due = model.allows(type, members) ? 'sent' : 'SAFEGUARDING';
        expect(outcomes, `${type} of ${members}`).toEqual([due, due]);
        if (members.some((member) => model.minors.has(member))) seen.add(`${type} ${due}`);
      },
    };

    for (const { action, who, others, choice } of fc.sample(step, {
      seed,
      numRuns: STEPS,
      unbiased: true,
    })) {
      const chosen = others.map((at) => people[at]);
      await actions[action](people[who], chosen, choice).catch(unlessRefused);
    }

    expect([...seen]).toEqual(
      expect.arrayContaining(['private sent', 'private SAFEGUARDING', 'managed SAFEGUARDING']),
    );
  },
  120_000,
);
