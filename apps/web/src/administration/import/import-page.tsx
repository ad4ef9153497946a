import { limits, type PersonColumnField, type ReplyOf } from '@rookery/protocol';
import { skipToken, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import {
  api,
  ButtonAnchor,
  Columns,
  DateOrder,
  FileDrop,
  Inline,
  Page,
  useColumnMapping,
} from '../../platform/index.ts';
import { columnFields } from './column-fields.ts';
import { ImportPreview, type Sheet } from './import-preview.tsx';

const template = `data:text/csv,${encodeURIComponent('Email,First name,Last name,Role,Teams,Phone,Birth date\r\n')}`;

async function preview({ file, ...reading }: Sheet): Promise<ReplyOf<'POST /api/users/import'>> {
  if (file.size > limits.importBytes)
    throw new Error(`A file can be at most ${limits.importBytes / 2 ** 20} MB.`);
  const query = { ...reading, dryRun: 'true', reportMissing: 'true' };
  return api('POST /api/users/import', { file, query });
}

export function ImportPage(): ReactNode {
  const [chosen, setChosen] = useState<{ file: File; id: number }>();
  const [dateOrder, setDateOrder] = useState<Sheet['dateOrder']>();
  const mapping = useColumnMapping<PersonColumnField>('people');
  const sheet = chosen && { file: chosen.file, dateOrder, columns: mapping.query };
  const { data, error, isLoading, isPlaceholderData } = useQuery({
    queryKey: ['people-import', chosen?.id, dateOrder, mapping.query],
    queryFn: sheet ? () => preview(sheet) : skipToken,
    // The columns stay on the screen while a change to them is tried.
    placeholderData: (last, query) => (query?.queryKey[1] === chosen?.id ? last : undefined),
    retry: false,
    staleTime: 'static',
    gcTime: 0,
  });

  function choose(file: File | undefined): void {
    setChosen(file && { file, id: Date.now() });
    setDateOrder(undefined);
    mapping.startAgain();
  }

  return (
    <Page title="Import people" back={{ to: '/settings/people' }}>
      {data && sheet ? (
        <ImportPreview
          sheet={sheet}
          preview={data}
          isOutdated={isPlaceholderData}
          onCancel={() => choose(undefined)}
        >
          <Columns {...data} fields={columnFields} onChoose={mapping.choose} />
        </ImportPreview>
      ) : (
        <>
          <FileDrop
            extensions={['.csv', '.tsv', '.txt', '.xlsx', '.ods', '.vcf']}
            chosen={sheet?.file}
            isPending={isLoading}
            onChoose={choose}
          >
            A spreadsheet or contacts (.vcf) with each person's name and email address. For a child,
            give their parents' instead. People who are here already stay as they are.
          </FileDrop>
          {sheet && <DateOrder error={error} value={dateOrder} onChange={setDateOrder} />}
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
