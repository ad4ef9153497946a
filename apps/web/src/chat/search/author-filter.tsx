import { type ReactNode, useState } from 'react';
import { SearchHint, usePeopleSearch } from '../../people/index.ts';
import {
  Avatar,
  Dialog,
  List,
  nameOf,
  Row,
  SearchField,
  Select,
  Stack,
  useUsers,
} from '../../platform/index.ts';

const LISTED = 200;
const FOUND = 8;
const ANYONE = 0;
const FIND = -1;

interface Props {
  userId: number | undefined;
  onChange: (userId: number | undefined) => void;
}

/** Lists everyone in a small workspace. In a large one it leads to a search. */
export function AuthorFilter({ userId, onChange }: Props): ReactNode {
  const [isFinding, setFinding] = useState(false);
  const chosen = useUsers().get(userId ?? ANYONE);
  const { people, more } = usePeopleSearch({ q: '', includeSuspended: true, limit: LISTED });
  const listed = more > 0 ? [] : people;
  const authors = !chosen || listed.includes(chosen) ? listed : [chosen, ...listed];

  return (
    <>
      <Select
        label="Author"
        hideLabel
        options={[
          { value: ANYONE, label: 'From anyone' },
          ...authors.map((user) => ({ value: user.id, label: nameOf(user) })),
          ...(more > 0 ? [{ value: FIND, label: 'Choose a person…' }] : []),
        ]}
        value={userId ?? ANYONE}
        onChange={(id) => (id === FIND ? setFinding(true) : onChange(id || undefined))}
      />
      {isFinding && <FindAuthor onPick={onChange} onClose={() => setFinding(false)} />}
    </>
  );
}

function FindAuthor(props: { onPick: (userId: number) => void; onClose: () => void }): ReactNode {
  const [q, setQuery] = useState('');
  const found = usePeopleSearch({ q, includeSuspended: true, limit: FOUND });
  return (
    <Dialog title="Messages from" size="sm" onClose={props.onClose}>
      <Stack gap={2}>
        <SearchField label="Search people" autoFocus value={q} onChange={setQuery} />
        <List label="People">
          {found.people.map((user) => (
            <Row
              key={user.id}
              leading={<Avatar user={user} size="sm" />}
              title={nameOf(user)}
              onPress={() => {
                props.onPick(user.id);
                props.onClose();
              }}
            />
          ))}
        </List>
        <SearchHint found={found} none="Nobody has that name." />
      </Stack>
    </Dialog>
  );
}
