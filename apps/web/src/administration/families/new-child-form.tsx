import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { familiesKey, PeoplePicker } from '../../people/index.ts';
import {
  api,
  Checkbox,
  Form,
  Section,
  useEdits,
  useMe,
  useWorkspace,
} from '../../platform/index.ts';
import { TeamChoices, useTeams } from '../../teams/index.ts';
import { type ChildDetails, ChildFields } from './child-fields.tsx';

const blank: ChildDetails & { guardianIds: number[]; userGroupIds: number[] } = {
  firstName: '',
  lastName: '',
  birthDate: null,
  guardianIds: [],
  userGroupIds: [],
};

export function NewChildForm(): ReactNode {
  const navigate = useNavigate();
  const isAdmin = useMe().role === 'admin';
  const teams = useTeams().data?.userGroups ?? [];
  const { value: body, edit } = useEdits(blank);

  const maySafeguard = !useWorkspace().safeguarding && isAdmin;
  const { data: minors } = useQuery({
    queryKey: [...familiesKey, 'count'],
    queryFn: () => api('GET /api/users', { query: { family: 'children', limit: 1 } }),
    enabled: maySafeguard,
  });
  const offersSafeguarding = maySafeguard && minors?.total === 0;
  const [safeguarding, setSafeguarding] = useState(true);

  async function add(): Promise<void> {
    if (offersSafeguarding && safeguarding)
      await api('PATCH /api/settings', { body: { safeguarding } });
    const { child } = await api('POST /api/children', { body });
    await navigate({ to: '/settings/people/$id', params: { id: String(child.id) }, replace: true });
  }

  return (
    <Form onSubmit={add} submitLabel="Add child">
      <ChildFields value={body} onChange={edit} />
      <TeamChoices
        label="Teams"
        teams={teams}
        isLocked={({ manages }) => manages && !isAdmin}
        selectedIds={body.userGroupIds}
        onChange={(userGroupIds) => edit({ userGroupIds })}
      />
      <Section
        title="Guardians"
        description="You can invite one who is not here yet in the next step."
      >
        <PeoplePicker
          label="Guardians"
          among={{ excludeBots: true, excludeChildren: true }}
          selectedIds={body.guardianIds}
          onChange={(guardianIds) => edit({ guardianIds })}
        />
      </Section>
      {offersSafeguarding && (
        <Checkbox isSelected={safeguarding} onChange={setSafeguarding}>
          Turn on safeguarding, so that no adult chats alone with a minor
        </Checkbox>
      )}
    </Form>
  );
}
