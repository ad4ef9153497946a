import type { Team } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Card, Form, Loaded, Section } from '../platform/index.ts';
import { JoinCode } from './join-link-dialog.tsx';
import { makeFirstLink, useJoinLinks } from './queries.ts';

/** Tops the page of a team that nobody has joined, since its link is what the coach came for. */
export function FirstInvitation({ team }: { team: Team }): ReactNode {
  return (
    <Section
      title="Invite your team"
      description="Send the link to parents and players, or show them the code."
    >
      <Card>
        <Loaded query={useJoinLinks(team.id)}>
          {({ joinLinks }) => {
            const url = joinLinks.findLast((link) => link.url)?.url;
            if (url) return <JoinCode name={team.name} url={url} />;
            return (
              <Form
                onSubmit={() => makeFirstLink(team)}
                submitLabel="Get a link and QR code"
                isWide
              />
            );
          }}
        </Loaded>
      </Card>
    </Section>
  );
}
