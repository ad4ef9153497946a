import { type EventKind, limits } from '@rookery/protocol';
import { Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Badge,
  Button,
  Confirm,
  Dialog,
  Form,
  Hint,
  IconButton,
  List,
  Loaded,
  NotFound,
  Page,
  Row,
  Select,
  TextField,
  useMe,
} from '../platform/index.ts';
import { lengthLabel } from './event-form/lengths.ts';
import { refetchSchedule } from './live.tsx';
import { useTypeColour, useTypes } from './queries.ts';
import styles from './schedule.module.css';

const colours = {
  Indigo: '#6366f1',
  Blue: '#0284c7',
  Green: '#16a34a',
  Amber: '#f59e0b',
  Red: '#dc2626',
  Pink: '#db2777',
  Grey: '#64748b',
};
const lengths = [15, 30, 45, 60, 75, 90, 105, 120, 150, 180, 240, 300, 360, 480, 720];

function TypeDialog({ type, onClose }: { type?: EventKind; onClose: () => void }): ReactNode {
  const [name, setName] = useState(type?.name ?? '');
  const [colour, setColour] = useState(type?.colour ?? colours.Blue);
  const [minutes, setMinutes] = useState(type?.minutes ?? 60);

  async function save(): Promise<void> {
    const body = { name, colour, minutes };
    if (type) await api('PATCH /api/schedule/types/:id', { params: { id: type.id }, body });
    else await api('POST /api/schedule/types', { body });
    await refetchSchedule();
    onClose();
  }

  return (
    <Dialog title={type ? 'Edit type' : 'New type'} onClose={onClose}>
      <Form submitLabel="Save" onSubmit={save} onCancel={onClose}>
        <TextField
          label="Name"
          isRequired
          isDisabled={type?.isDefault}
          autoComplete="off"
          maxLength={limits.nameCharacters}
          value={name}
          onChange={setName}
        />
        <fieldset className={styles.palette}>
          <legend>Colour</legend>
          {Object.entries(colours).map(([label, background]) => (
            <input
              key={label}
              type="radio"
              name="colour"
              aria-label={label}
              style={{ background }}
              checked={background === colour}
              onChange={() => setColour(background)}
            />
          ))}
        </fieldset>
        <Select
          label="Usual length"
          options={[...new Set([...lengths, minutes])].map((value) => ({
            value,
            label: lengthLabel(value),
          }))}
          value={minutes}
          onChange={setMinutes}
        />
      </Form>
    </Dialog>
  );
}

export function TypesPage(): ReactNode {
  const query = useTypes();
  const colourOf = useTypeColour();
  const [editing, setEditing] = useState<{ type?: EventKind }>();
  const [doomed, setDoomed] = useState<EventKind>();
  if (!useMe().manages) return <NotFound />;
  return (
    <Page
      title="Event types"
      back={{ to: '/settings', phoneOnly: true }}
      actions={
        <Button variant="primary" size="sm" icon={Plus} onPress={() => setEditing({})}>
          New type
        </Button>
      }
    >
      <Hint>A type gives its events a colour, and a new event its length.</Hint>
      <Loaded query={query}>
        {(types) => (
          <List label="Event types">
            {types.map((type) => (
              <Row
                key={type.id}
                leading={<span className={styles.swatch} style={colourOf(type.id)} />}
                title={type.name}
                description={lengthLabel(type.minutes)}
                trailing={type.isDefault && <Badge>Default</Badge>}
                onPress={() => setEditing({ type })}
                actions={
                  !type.isDefault && (
                    <IconButton
                      icon={Trash2}
                      label={`Delete ${type.name}`}
                      onPress={() => setDoomed(type)}
                    />
                  )
                }
              />
            ))}
          </List>
        )}
      </Loaded>
      {editing && <TypeDialog {...editing} onClose={() => setEditing(undefined)} />}
      {doomed && (
        <Confirm
          title={`Delete ${doomed.name}?`}
          confirmLabel="Delete"
          onConfirm={() =>
            api('DELETE /api/schedule/types/:id', { params: { id: doomed.id } }).then(
              refetchSchedule,
            )
          }
          onClose={() => setDoomed(undefined)}
        >
          Its events stay, and get the default type.
        </Confirm>
      )}
    </Page>
  );
}
