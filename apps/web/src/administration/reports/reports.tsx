import { limits, type Report, type ReportOutcome } from '@rookery/protocol';
import { useInfiniteQuery } from '@tanstack/react-query';
import { ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Badge,
  Button,
  briefTime,
  Card,
  Dialog,
  EmptyState,
  Form,
  Hint,
  Inline,
  Loaded,
  nameOf,
  refetch,
  Section,
  TextField,
  useRefetchOn,
  useUsers,
} from '../../platform/index.ts';
import { CopiedMessage } from './copied-message.tsx';
import styles from './reports.module.css';

const outcomes: Record<ReportOutcome, { action: string; done: string }> = {
  removed: { action: 'Remove message', done: 'Message removed' },
  suspended: { action: 'Suspend', done: 'Suspended' },
  dismissed: { action: 'Dismiss', done: 'Dismissed' },
};

interface Props {
  state: 'open' | 'closed';
  isOfficer: boolean;
}

export function Reports({ state, isOfficer }: Props): ReactNode {
  const query = useInfiniteQuery({
    queryKey: ['reports', state],
    queryFn: ({ pageParam }) =>
      api('GET /api/reports', { query: { state, before: pageParam || undefined } }),
    initialPageParam: 0,
    getNextPageParam: ({ reports, hasMore }) => (hasMore ? reports.at(-1)?.id : undefined),
    select: ({ pages }) => pages.flatMap((page) => page.reports),
    refetchOnMount: 'always',
  });
  useRefetchOn(['notice:new'], ['reports']);

  const none = (
    <EmptyState icon={ShieldCheck} title={`No ${state} reports`}>
      {isOfficer
        ? 'Anyone can report a message from its menu, or a person from their profile.'
        : 'Reports go to the welfare officers. You get one only if it is about the only officer.'}
    </EmptyState>
  );
  return (
    <>
      <Loaded query={query}>
        {(reports) =>
          reports.length === 0
            ? none
            : reports.map((one) => <ReportCard key={one.id} report={one} />)
        }
      </Loaded>
      {query.hasNextPage && (
        <Button isPending={query.isFetchingNextPage} onPress={() => query.fetchNextPage()}>
          Show older reports
        </Button>
      )}
    </>
  );
}

function ReportCard({ report }: { report: Report }): ReactNode {
  const users = useUsers();
  const [outcome, setOutcome] = useState<ReportOutcome>();
  const { userId, reporterId, reason, copy, createdAt, decision } = report;
  const name = nameOf(users.get(userId));
  const choices = (['removed', 'suspended', 'dismissed'] as const).slice(copy ? 0 : 1);

  return (
    <Card>
      <Section
        title={copy ? `A message by ${name}` : name}
        description={`Reported by ${nameOf(users.get(reporterId))} · ${briefTime(createdAt)}`}
        action={decision && <Badge>{outcomes[decision.outcome].done}</Badge>}
      >
        <p dir="auto" className={styles.typed}>
          {reason}
        </p>
      </Section>
      {copy && <CopiedMessage copy={copy} />}
      {decision ? (
        <Hint>
          Decided by {nameOf(users.get(decision.officerId))} · {briefTime(decision.createdAt)}
          {decision.explanation && <bdi className={styles.typed}> · {decision.explanation}</bdi>}
        </Hint>
      ) : (
        <Inline>
          {choices.map((choice) => (
            <Button key={choice} size="sm" onPress={() => setOutcome(choice)}>
              {outcomes[choice].action}
            </Button>
          ))}
        </Inline>
      )}
      {outcome && (
        <Decide
          report={report}
          name={name}
          outcome={outcome}
          onClose={() => setOutcome(undefined)}
        />
      )}
    </Card>
  );
}

interface DecideProps {
  report: Report;
  name: string;
  outcome: ReportOutcome;
  onClose: () => void;
}

function Decide({ report, name, outcome, onClose }: DecideProps): ReactNode {
  const [explanation, setExplanation] = useState('');
  const isAction = outcome !== 'dismissed';
  const title = {
    removed: 'Remove this message?',
    suspended: report.copy ? `Suspend ${name} and remove the message?` : `Suspend ${name}?`,
    dismissed: 'Dismiss this report?',
  }[outcome];

  async function decide(): Promise<void> {
    const request = { params: { id: report.id }, body: { outcome, explanation } };
    // It is fetched again after a failure too, since another officer may have been quicker.
    await api('POST /api/reports/:id/decision', request).finally(() => refetch(['reports']));
    onClose();
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <Form
        onSubmit={decide}
        submitLabel={outcomes[outcome].action}
        isDanger={isAction}
        onCancel={onClose}
      >
        <TextField
          label={isAction ? 'Reason' : 'Note'}
          description={
            isAction
              ? `${name} will read this, so do not say who reported it.`
              : 'Only the welfare officers see it.'
          }
          rows={3}
          isRequired={isAction}
          maxLength={limits.reportCharacters}
          value={explanation}
          onChange={setExplanation}
        />
        <Hint>The person who reported it is told the outcome.</Hint>
      </Form>
    </Dialog>
  );
}
