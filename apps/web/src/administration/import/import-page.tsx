import { limits, type ReplyOf } from '@rookery/protocol';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api, ButtonAnchor, DateOrder, FileDrop, Inline, Page } from '../../platform/index.ts';
import { ImportPreview, type Sheet } from './import-preview.tsx';

const template = `data:text/csv,${encodeURIComponent('Email,First name,Last name,Role,Teams,Phone,Birth date\r\n')}`;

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

  return (
    <Page title="Import people" back={{ to: '/settings/people' }}>
      {data && sheet ? (
        <ImportPreview sheet={sheet} preview={data} onCancel={reset} />
      ) : (
        <>
          <FileDrop
            extensions={['.csv', '.tsv', '.txt', '.xlsx']}
            chosen={sheet?.file}
            isPending={isPending}
            onChoose={(file) => mutate({ file })}
          >
            An Excel, CSV or TSV sheet with an email address and a name in each row. Role, teams,
            phone, birth date and a temporary password are optional. People who are here already
            stay as they are.
          </FileDrop>
          {sheet && (
            <DateOrder
              error={error}
              value={sheet.dateOrder}
              onChange={(dateOrder) => mutate({ ...sheet, dateOrder })}
            />
          )}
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
