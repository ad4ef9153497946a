import { limits, type Profile } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { BlockedPeople } from '../../chat/index.ts';
import {
  api,
  Form,
  Loaded,
  Page,
  queryClient,
  Select,
  Switch,
  TextField,
  toast,
  useEdits,
  useMe,
  useRefetchOn,
} from '../../platform/index.ts';
import { NameFields, PhoneAndBirthFields } from './fields.tsx';
import { Photo } from './photo.tsx';

const queryKey = ['profile'];

const phoneAudiences = [
  { value: 'everyone', label: 'Everyone here' },
  { value: 'teams', label: 'My teams and managers' },
  { value: 'managers', label: 'Managers only' },
] as const;

export function ProfilePage(): ReactNode {
  const query = useQuery({ queryKey, queryFn: () => api('GET /api/profile') });
  useRefetchOn(['me:updated'], queryKey);
  return (
    <Page title="Profile" back={{ to: '/settings', phoneOnly: true }}>
      <Photo />
      <Loaded query={query}>{({ profile }) => <ProfileForm profile={profile} />}</Loaded>
      <BlockedPeople />
    </Page>
  );
}

function ProfileForm({ profile }: { profile: Profile }): ReactNode {
  const isAdmin = useMe().role === 'admin';
  const { value, changes, edit, clear, isUntouched } = useEdits(profile);

  async function save(): Promise<void> {
    queryClient.setQueryData(queryKey, await api('PATCH /api/profile', { body: changes }));
    clear();
    toast('Your profile is saved.');
  }

  return (
    <Form onSubmit={save} submitLabel="Save" isDisabled={isUntouched}>
      <NameFields value={value} onChange={edit} />
      <TextField
        label="Display name"
        description="Shown in place of your name. Nobody else here can have the same one."
        autoComplete="nickname"
        maxLength={limits.nameCharacters}
        value={value.displayName}
        onChange={(displayName) => edit({ displayName })}
      />
      <TextField
        label="About me"
        rows={3}
        maxLength={limits.aboutMeCharacters}
        value={value.aboutMe}
        onChange={(aboutMe) => edit({ aboutMe })}
      />
      <PhoneAndBirthFields value={value} onChange={edit} />
      <Select
        label="Who sees my phone number"
        options={phoneAudiences}
        value={value.phoneVisibility}
        onChange={(phoneVisibility) => edit({ phoneVisibility })}
      />
      <Switch
        description="When this is off, nobody can start one with you. Those that you have go on."
        isSelected={value.acceptsDirect}
        onChange={(acceptsDirect) => edit({ acceptsDirect })}
      >
        Accept direct messages
      </Switch>
      {isAdmin && (
        <Switch
          description="You look like any other member, and keep your rights."
          isSelected={value.hidesAdminTag}
          onChange={(hidesAdminTag) => edit({ hidesAdminTag })}
        >
          Hide my admin tag
        </Switch>
      )}
    </Form>
  );
}
