import { limits, planIncludes } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import {
  Button,
  Form,
  NotFound,
  Page,
  Switch,
  TextField,
  toastError,
  useEdits,
  useMe,
  useWorkspace,
  ZoneSelect,
} from '../../platform/index.ts';
import { LogoPicker } from '../branding/logo-picker.tsx';
import { type Answers, finishSetUp, saveSetUp } from './save.ts';

/** What a workspace and its admin are called until someone says otherwise. */
const PLACEHOLDERS = ['Admin', 'Rookery'];

function unlessPlaceholder(name: string): string {
  return PLACEHOLDERS.includes(name) ? '' : name;
}

export function SetUpPage(): ReactNode {
  const navigate = useNavigate();
  const me = useMe();
  const workspace = useWorkspace();
  const { value, edit } = useEdits<Answers>({
    name: unlessPlaceholder(me.name),
    clubName: unlessPlaceholder(workspace.name),
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    teamName: '',
    safeguarding: true,
  });
  if (me.role !== 'admin') return <NotFound />;

  async function save(): Promise<void> {
    const team = await saveSetUp({ me, workspace }, value);
    if (!team) return navigate({ to: '/', replace: true });
    await navigate({ to: '/settings/groups/$id', params: { id: String(team.id) }, replace: true });
  }

  function skip(): void {
    finishSetUp()
      .then(() => navigate({ to: '/', replace: true }))
      .catch(toastError);
  }

  const hasBranding = planIncludes(workspace.plan, 'branding');
  return (
    <Page
      title="Set up your club"
      actions={
        <Button variant="ghost" onPress={skip}>
          Skip
        </Button>
      }
    >
      <Form onSubmit={save} submitLabel="Continue" isWide>
        <TextField
          label="Your name"
          autoComplete="name"
          isRequired
          maxLength={limits.nameCharacters}
          value={value.name}
          onChange={(name) => edit({ name })}
        />
        {hasBranding && (
          <TextField
            label="Club name"
            autoComplete="organization"
            isRequired
            maxLength={limits.nameCharacters}
            value={value.clubName}
            onChange={(clubName) => edit({ clubName })}
          />
        )}
        {planIncludes(workspace.plan, 'userGroups') && (
          <TextField
            label="First team"
            placeholder="Under 12s"
            description="You become its coach, and get a link for parents and players."
            maxLength={limits.nameCharacters}
            value={value.teamName}
            onChange={(teamName) => edit({ teamName })}
          />
        )}
        <ZoneSelect value={value.timeZone} onChange={(timeZone) => edit({ timeZone })} />
        {hasBranding && <LogoPicker />}
        <Switch
          description="Adds rules for conversations that hold someone under 18."
          isSelected={value.safeguarding}
          onChange={(safeguarding) => edit({ safeguarding })}
        >
          Safeguarding
        </Switch>
      </Form>
    </Page>
  );
}
