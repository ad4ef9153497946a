import { ApiError, limits, type ReplyOf } from '@rookery/protocol';
import { useMutation } from '@tanstack/react-query';
import { FileSpreadsheet } from 'lucide-react';
import type { ReactNode } from 'react';
import { DropZone } from 'react-aria-components/DropZone';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import { api } from '../session/api.ts';
import { Button, ButtonAnchor } from '../ui/button.tsx';
import { FormError } from '../ui/form.tsx';
import { Hint, Inline, Section } from '../ui/layout.tsx';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { EmptyState } from '../ui/states.tsx';
import { ImportPreview, type Sheet } from './import-preview.tsx';
import styles from './people.module.css';

const template = `data:text/csv,${encodeURIComponent('Email,First name,Last name,Role,User groups,Phone,Birth date\r\n')}`;

async function preview({ file, dateOrder }: Sheet): Promise<ReplyOf<'POST /api/users/import'>> {
  if (file.size > limits.importBytes)
    throw new Error(`A file can be at most ${limits.importBytes / 2 ** 20} MB.`);
  return api('POST /api/users/import', { file, query: { dryRun: 'true', dateOrder } });
}

export function ImportPage(): ReactNode {
  const {
    mutate,
    reset,
    variables: sheet,
    data,
    error,
    isPending,
  } = useMutation({ mutationFn: preview });
  const choose = (file: File | undefined): void => file && mutate({ file });
  const isAmbiguous = error instanceof ApiError && error.code === 'AMBIGUOUS_DATES';

  return (
    <Page title="Import people" back={{ to: '/settings/people' }}>
      {data && sheet ? (
        <ImportPreview sheet={sheet} preview={data} onCancel={reset} />
      ) : isAmbiguous && sheet ? (
        <Section title="Which comes first in this file's dates?">
          <Notice tone="warning">{error.message}</Notice>
          <Inline fill>
            <Button onPress={() => mutate({ ...sheet, dateOrder: 'dmy' })}>The day: 31/12</Button>
            <Button onPress={() => mutate({ ...sheet, dateOrder: 'mdy' })}>The month: 12/31</Button>
          </Inline>
        </Section>
      ) : (
        <>
          <FormError error={error} />
          <DropZone
            aria-label="Drop a file of people"
            className={styles.drop}
            onDrop={async ({ items }) =>
              choose(await items.find((item) => item.kind === 'file')?.getFile())
            }
          >
            <EmptyState
              icon={FileSpreadsheet}
              title="Bring your list"
              action={
                <FileTrigger
                  acceptedFileTypes={['.csv', '.tsv', '.txt', '.xlsx']}
                  onSelect={(files) => choose(files?.[0])}
                >
                  <Button variant="primary" isPending={isPending}>
                    Choose a file
                  </Button>
                </FileTrigger>
              }
            >
              An Excel, CSV or TSV file. You see a preview before anyone is added.
            </EmptyState>
          </DropZone>
          <Hint>
            Each row needs an email address and a name. Role, user groups, phone, birth date and a
            temporary password are optional. People who are here already stay as they are.
          </Hint>
          <Inline>
            <ButtonAnchor size="sm" href={template} download="people.csv">
              Download a template
            </ButtonAnchor>
          </Inline>
        </>
      )}
    </Page>
  );
}
