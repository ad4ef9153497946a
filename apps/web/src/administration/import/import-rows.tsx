import type { ImportedPerson } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { roleNames } from '../../people/index.ts';
import { Badge, Button, List, Row, RowWarnings, Section } from '../../platform/index.ts';

export function isNew({ error, exists }: ImportedPerson): boolean {
  return !error && !exists;
}

export function ImportRows({ rows }: { rows: ImportedPerson[] }): ReactNode {
  return (
    <>
      <Rows title="Problems" rows={rows.filter(({ error }) => error)} />
      <Rows title="New" rows={rows.filter(isNew)} />
      <Rows title="Here already" rows={rows.filter(({ error, exists }) => exists && !error)} />
    </>
  );
}

function Details({
  email,
  guardianEmails,
  userGroups,
  exists,
  warnings,
}: ImportedPerson): ReactNode {
  const guardians = guardianEmails.length > 0 && `Child of ${guardianEmails.join(' and ')}`;
  return (
    <>
      {[email, ...(exists ? [] : userGroups), guardians].filter(Boolean).join(' · ')}
      <RowWarnings warnings={warnings} />
    </>
  );
}

function Rows({ title, rows }: { title: string; rows: ImportedPerson[] }): ReactNode {
  const [shown, setShown] = useState(20);
  if (rows.length === 0) return null;
  return (
    <Section title={`${title} (${rows.length.toLocaleString()})`}>
      <List label={title}>
        {rows.slice(0, shown).map((row) => (
          <Row
            key={`${row.line} ${row.email} ${row.firstName}`}
            title={`${row.firstName} ${row.lastName}`.trim() || row.email || 'No name'}
            description={row.error ?? <Details {...row} />}
            trailing={
              row.error ? (
                <Badge tone="danger">Line {row.line}</Badge>
              ) : (
                !row.exists &&
                row.role !== 'member' && <Badge tone="accent">{roleNames[row.role]}</Badge>
              )
            }
          />
        ))}
      </List>
      {rows.length > shown && <Button onPress={() => setShown(shown + 200)}>Show more</Button>}
    </Section>
  );
}
