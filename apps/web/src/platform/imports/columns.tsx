import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { deviceStorage } from '../session/device-copy.ts';
import { useMe } from '../session/hooks.ts';
import { List, Row } from '../ui/list.tsx';
import { Notice } from '../ui/notice.tsx';
import { type Option, Select } from '../ui/select.tsx';
import styles from './columns.module.css';

type Choice<F> = [column: string, field: F | null];

interface Mapping<F> {
  /** The `columns` of an import's query. */
  query: string | undefined;
  choose(column: string, field: F | null): void;
  /** Drops the choices that were made by position, which mean nothing for another file. */
  startAgain(): void;
}

/** All of them go into each request's address. */
const MOST_REMEMBERED = 30;
const MOST_SHOWN_AT_FIRST = 8;

/** What the person has said that columns stand for. This device remembers it by their headers. */
export function useColumnMapping<F extends string>(kind: 'people' | 'events'): Mapping<F> {
  const remembered = deviceStorage<Choice<F>[]>(useMe().id, 'import-columns');
  const [choices, setChoices] = useState(() => remembered.get(kind) ?? []);
  const byHeader = (all: Choice<F>[]): Choice<F>[] => all.filter(([name]) => !/^#\d+$/.test(name));
  return {
    query: choices.length > 0 ? JSON.stringify(Object.fromEntries(choices)) : undefined,
    choose(column, field) {
      const next: Choice<F>[] = [...choices.filter(([name]) => name !== column), [column, field]];
      setChoices(next);
      remembered.put(kind, byHeader(next).slice(-MOST_REMEMBERED));
    },
    startAgain: () => setChoices(byHeader(choices)),
  };
}

interface Props<F> {
  columns: { name: string; field: F | null; sample: string }[];
  /** Which needed column the file lacks. */
  missing?: string;
  fields: readonly Option<F>[];
  onChoose: (column: string, field: F | null) => void;
}

/** Shows what each column of a sheet was taken for, and lets the person change it. */
export function Columns<F extends string>(props: Props<F>): ReactNode {
  const { columns, missing, fields, onChoose } = props;
  const [startsOpen] = useState(Boolean(missing) || columns.length <= MOST_SHOWN_AT_FIRST);
  if (columns.length === 0) return null;
  const used = columns.filter(({ field }) => field).length;
  return (
    <>
      {missing && <Notice tone="warning">{missing} Or choose its column below.</Notice>}
      <details className={styles.columns} open={startsOpen}>
        <summary>
          <strong>Columns</strong>
          <span>
            {used} of {columns.length} imported
          </span>
          <ChevronDown aria-hidden />
        </summary>
        <List label="Columns">
          {columns.map(({ name, field, sample }) => {
            const title = name.replace(/^#(?=\d+$)/, 'Column ');
            return (
              <Row
                key={name}
                title={title}
                description={sample && <span className={styles.sample}>{sample}</span>}
                actions={
                  <Select<F | ''>
                    label={`What ${title} holds`}
                    hideLabel
                    className={styles.field}
                    options={[{ value: '', label: 'Leave out' }, ...fields]}
                    value={field ?? ''}
                    onChange={(chosen) => onChoose(name, chosen || null)}
                  />
                }
              />
            );
          })}
        </List>
      </details>
    </>
  );
}

/** What was assumed or left out of one row of a preview. */
export function RowWarnings({ warnings }: { warnings: string[] }): ReactNode {
  return warnings.length > 0 && <span className={styles.warnings}>{warnings.join(' ')}</span>;
}
