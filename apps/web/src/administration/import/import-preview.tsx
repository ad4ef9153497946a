import type { ReplyOf } from '@rookery/protocol';
import { useMutation } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { peopleCount } from '../../people/index.ts';
import {
  api,
  ButtonLink,
  Card,
  Checkbox,
  EmptyState,
  Form,
  HandOver,
  Hint,
  Notice,
  Progress,
  Section,
  useChanges,
} from '../../platform/index.ts';
import { useMail } from '../invitations/queries.ts';
import { ImportRows, isNew } from './import-rows.tsx';

export interface Sheet {
  file: File;
  dateOrder?: 'dmy' | 'mdy';
  columns?: string;
}

interface Props {
  sheet: Sheet;
  preview: ReplyOf<'POST /api/users/import'>;
  /** The preview is of the columns as they were before the last change. */
  isOutdated: boolean;
  onCancel: () => void;
  /** The choice of columns. */
  children: ReactNode;
}

export function ImportPreview({
  sheet,
  preview,
  isOutdated,
  onCancel,
  children,
}: Props): ReactNode {
  const { file, ...reading } = sheet;
  const { rows, warnings, withoutPassword, sharedPassword } = preview;
  const canMail = useMail().data?.isSetUp ?? false;
  const [invite, setInvite] = useState(true);
  const query = { ...reading, invite: String(canMail && invite) };
  const run = useMutation({ mutationFn: () => api('POST /api/users/import', { file, query }) });
  const count = rows.filter(isNew).length;
  const problems = rows.filter(({ error }) => error).length;
  const handOver = sharedPassword && (
    <Card>
      <HandOver label="Temporary password for those whose row has none" text={sharedPassword} />
    </Card>
  );

  if (run.data) {
    return (
      <>
        <EmptyState
          icon={CircleCheck}
          title={`${peopleCount(run.data.rows.filter(isNew).length)} imported`}
          action={
            <ButtonLink to="/settings/people" variant="primary" replace>
              See everyone
            </ButtonLink>
          }
        >
          {problems > 0 &&
            'To add those who were left out, fix their rows and import the file again.'}
        </EmptyState>
        {handOver}
      </>
    );
  }
  return (
    <>
      <Card>
        <Section
          title={file.name}
          description={problems > 0 && 'Rows with a problem are left out.'}
        >
          {run.isPending ? (
            <ImportProgress total={count} />
          ) : (
            <Form
              onSubmit={() => run.mutateAsync()}
              submitLabel={count > 0 ? `Import ${peopleCount(count)}` : 'Nobody to import'}
              isDisabled={count === 0 || isOutdated}
              onCancel={onCancel}
            >
              {warnings.map((warning) => (
                <Notice key={warning} tone="warning">
                  {warning}
                </Notice>
              ))}
              {run.error && (
                <Notice tone="danger">
                  {run.error.message} Importing again adds only those who are missing.
                </Notice>
              )}
              {withoutPassword > 0 &&
                (canMail ? (
                  <Checkbox isSelected={invite} onChange={setInvite}>
                    Mail an invitation to {peopleCount(withoutPassword)} without a password
                  </Checkbox>
                ) : (
                  <Hint>
                    {peopleCount(withoutPassword)} will have no password yet. Make each an
                    invitation link on their page.
                  </Hint>
                ))}
            </Form>
          )}
        </Section>
      </Card>
      {!run.isPending && children}
      {handOver}
      <ImportRows rows={rows} />
    </>
  );
}

/** Each newcomer arrives as an event, which tells how far the import has got. */
function ImportProgress({ total }: { total: number }): ReactNode {
  const [heardOf, setHeardOf] = useState<ReadonlySet<number>>(new Set());
  useChanges((events) => {
    const ids = events.flatMap(({ type, data }) => (type === 'user:updated' ? data.id : []));
    if (ids.length > 0) setHeardOf((before) => new Set([...before, ...ids]));
  });
  const done = Math.min(total, heardOf.size);
  return (
    <>
      <Progress label="Importing" value={done / total} />
      <Hint>
        {done.toLocaleString()} of {peopleCount(total)} added. It goes on if you leave this page.
      </Hint>
    </>
  );
}
