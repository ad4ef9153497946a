import type { JoinLink, Team } from '@rookery/protocol';
import { Plus, QrCode } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Button,
  Confirm,
  Dialog,
  Form,
  IconTile,
  List,
  Loaded,
  Row,
  Section,
  Select,
  Switch,
} from '../platform/index.ts';
import { JoinLinkDialog } from './join-link-dialog.tsx';
import { useJoinLinks } from './queries.ts';

const UNTIL_REVOKED = 0;
const lifetimes = [
  { value: 1, label: '1 day' },
  { value: 7, label: '7 days' },
  { value: 30, label: '30 days' },
  { value: 365, label: '1 year' },
  { value: UNTIL_REVOKED, label: 'Until it is revoked' },
];
const date = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });

function describe({ expiresAt, uses }: JoinLink): string {
  const end = expiresAt ? `Until ${date.format(new Date(expiresAt))}` : 'No end date';
  return `${end} · ${['not used yet', 'used once'][uses] ?? `used ${uses} times`}`;
}

export function JoinLinks({ team: { id, name } }: { team: Team }): ReactNode {
  const query = useJoinLinks(id);
  const [isMaking, setMaking] = useState(false);
  const [shownUrl, setShownUrl] = useState<string | null>(null);
  const [revokingId, setRevokingId] = useState<number>();

  return (
    <Section
      title="Join links"
      description="Let people add themselves, by link or QR code."
      action={
        <Button size="sm" icon={Plus} onPress={() => setMaking(true)}>
          New link
        </Button>
      }
    >
      <Loaded query={query}>
        {({ joinLinks }) => (
          <List label="Join links">
            {joinLinks.map((link) => (
              <Row
                key={link.id}
                leading={<IconTile icon={QrCode} />}
                title={link.needsApproval ? 'With approval' : 'Anyone with the link'}
                description={describe(link)}
                onPress={link.url ? () => setShownUrl(link.url) : undefined}
                actions={
                  <Button size="sm" variant="ghost" onPress={() => setRevokingId(link.id)}>
                    Revoke
                  </Button>
                }
              />
            ))}
          </List>
        )}
      </Loaded>
      {isMaking && <NewJoinLink id={id} onMade={setShownUrl} onClose={() => setMaking(false)} />}
      {shownUrl && <JoinLinkDialog name={name} url={shownUrl} onClose={() => setShownUrl(null)} />}
      {revokingId && (
        <Confirm
          title="Revoke this link?"
          confirmLabel="Revoke"
          onConfirm={() => api('DELETE /api/join-links/:id', { params: { id: revokingId } })}
          onClose={() => setRevokingId(undefined)}
        >
          The link and its QR code stop working. Those who have joined stay.
        </Confirm>
      )}
    </Section>
  );
}

interface NewProps {
  id: number;
  onMade: (url: string | null) => void;
  onClose: () => void;
}

function NewJoinLink({ id, onMade, onClose }: NewProps): ReactNode {
  const [days, setDays] = useState(7);
  const [needsApproval, setNeedsApproval] = useState(true);

  async function make(): Promise<void> {
    const body = { needsApproval, days: days === UNTIL_REVOKED ? null : days };
    const { joinLink } = await api('POST /api/user-groups/:id/join-links', {
      params: { id },
      body,
    });
    onClose();
    onMade(joinLink.url);
  }

  return (
    <Dialog title="New join link" size="sm" onClose={onClose}>
      <Form onSubmit={make} submitLabel="Make link" onCancel={onClose}>
        <Select label="Works for" options={lifetimes} value={days} onChange={setDays} />
        <Switch
          description="Without this, anyone who gets hold of the link can join and read the channels."
          isSelected={needsApproval}
          onChange={setNeedsApproval}
        >
          A coach or a manager approves each person
        </Switch>
      </Form>
    </Dialog>
  );
}
