import { useQuery } from '@tanstack/react-query';
import { MailQuestion, Reply } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Button,
  ButtonAnchor,
  briefTime,
  Card,
  Confirm,
  EmptyState,
  Inline,
  Loaded,
  Page,
  Section,
  useRefetchOn,
} from '../../platform/index.ts';
import styles from './invitations.module.css';

const queryKey = ['contact-messages'];

const nothingYet = (
  <EmptyState icon={MailQuestion} title="No messages">
    People who cannot sign in can write to the admins from the sign-in page.
  </EmptyState>
);

export function ContactMessagesPage(): ReactNode {
  const query = useQuery({ queryKey, queryFn: () => api('GET /api/contact-messages') });
  useRefetchOn(['admissions:changed'], queryKey);
  const [deletingId, setDeletingId] = useState<number>();

  return (
    <Page title="Contact messages" back={{ to: '/settings', phoneOnly: true }}>
      <Loaded query={query}>
        {({ contactMessages }) =>
          contactMessages.length === 0
            ? nothingYet
            : contactMessages.map(({ id, name, email, text, createdAt }) => (
                <Card key={id} className={styles.message}>
                  <Section title={name} description={`${email} · ${briefTime(createdAt)}`}>
                    <p dir="auto">{text}</p>
                  </Section>
                  <Inline>
                    <ButtonAnchor
                      size="sm"
                      icon={Reply}
                      href={`mailto:${email.split('@').map(encodeURIComponent).join('@')}`}
                    >
                      Reply
                    </ButtonAnchor>
                    <Button size="sm" variant="ghost" onPress={() => setDeletingId(id)}>
                      Delete
                    </Button>
                  </Inline>
                </Card>
              ))
        }
      </Loaded>
      {deletingId && (
        <Confirm
          title="Delete this message?"
          confirmLabel="Delete"
          onConfirm={() => api('DELETE /api/contact-messages/:id', { params: { id: deletingId } })}
          onClose={() => setDeletingId(undefined)}
        >
          It goes for the other admins too.
        </Confirm>
      )}
    </Page>
  );
}
