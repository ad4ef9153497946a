import { type Invitation, limits } from '@rookery/protocol';
import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { peopleCount } from '../../people/index.ts';
import {
  Avatar,
  Button,
  copy,
  IconButton,
  List,
  LocalLinkWarning,
  Notice,
  Row,
  Section,
} from '../../platform/index.ts';

function statusOf({ user, link }: Invitation): string {
  if (!link) return 'Has an account already';
  return link.mailed ? `Mailed to ${user.email}` : `Send it yourself · ${user.email}`;
}

/** Shows each person's link, this once. */
export function IssuedLinks({ invitations }: { invitations: Invitation[] }): ReactNode {
  const links = invitations.flatMap(({ user, link }) => (link ? { ...link, user } : []));
  const reasons = new Set(links.flatMap(({ notMailedBecause }) => notMailedBecause ?? []));
  const asTable = links.map(({ user, url }) => `${user.name}\t${user.email}\t${url}`).join('\n');

  return (
    <Section
      title={`Invited ${peopleCount(invitations.length)}`}
      description={`Each link is for one person only, and works once within ${limits.invitationHours / 24} days.`}
      action={
        links.length > 1 && (
          <Button size="sm" icon={Copy} onPress={() => copy(asTable)}>
            Copy all
          </Button>
        )
      }
    >
      <LocalLinkWarning url={links[0]?.url ?? ''} />
      {[...reasons].map((reason) => (
        <Notice key={reason} tone="warning">
          Not all were mailed. {reason}
        </Notice>
      ))}
      <List label="Invitations">
        {invitations.map(({ user, link }) => (
          <Row
            key={user.id}
            leading={<Avatar user={user} size="sm" />}
            title={user.name}
            description={statusOf({ user, link })}
            actions={
              link && (
                <IconButton
                  icon={Copy}
                  label={`Copy the link for ${user.name}`}
                  onPress={() => copy(link.url)}
                />
              )
            }
          />
        ))}
      </List>
    </Section>
  );
}
