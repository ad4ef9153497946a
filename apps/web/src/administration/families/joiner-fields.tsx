import { type Joiners, limits, type User } from '@rookery/protocol';
import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Checkbox, Hint, IconButton, Section, Segmented } from '../../platform/index.ts';
import { type ChildDetails, ChildFields } from './child-fields.tsx';

const choices = [
  { value: 'me', label: 'Me' },
  { value: 'children', label: 'My children' },
] as const;

export const onlyMe: Joiners = { children: [], childIds: [], joinsToo: false };

export function hasChildren({ children, childIds }: Joiners): boolean {
  return children.length + childIds.length > 0;
}

interface Props {
  value: Joiners;
  onChange: (joiners: Joiners) => void;
  /** The children that the person has here already. */
  known?: Pick<User, 'id' | 'name'>[];
}

function blankChild(lastName = ''): ChildDetails {
  return { firstName: '', lastName, birthDate: null };
}

/** The first question of a join link. */
export function WhoJoins({ value, onChange, known = [] }: Props): ReactNode {
  const [first] = known;
  const forChildren = {
    ...onlyMe,
    ...(first ? { childIds: [first.id] } : { children: [blankChild()] }),
  };
  return (
    <Segmented
      label="Who joins the team?"
      options={choices}
      value={hasChildren(value) ? 'children' : 'me'}
      onChange={(choice) => onChange(choice === 'me' ? onlyMe : forChildren)}
    />
  );
}

export function JoiningChildren({ value, onChange, known = [] }: Props): ReactNode {
  const { children, childIds, joinsToo } = value;
  if (!hasChildren(value)) return null;
  const setChildren = (changed: ChildDetails[]): void => onChange({ ...value, children: changed });
  const isLast = children.length + childIds.length === 1;

  return (
    <>
      {known.map(({ id, name }) => (
        <Checkbox
          key={id}
          isSelected={childIds.includes(id)}
          onChange={(isChosen) => {
            const others = childIds.filter((other) => other !== id);
            // Unticking the last one means that a new child is to join, so the form opens for one.
            const opened = !isChosen && isLast ? [blankChild()] : children;
            onChange({ ...value, children: opened, childIds: isChosen ? [...others, id] : others });
          }}
        >
          {name}
        </Checkbox>
      ))}
      {children.map((child, at) => (
        <Section
          key={at}
          title={`Child ${childIds.length + at + 1}`}
          action={
            !isLast && (
              <IconButton
                icon={X}
                label={`Remove child ${childIds.length + at + 1}`}
                onPress={() => setChildren(children.toSpliced(at, 1))}
              />
            )
          }
        >
          <ChildFields
            value={child}
            onChange={(changes) => setChildren(children.with(at, { ...child, ...changes }))}
          />
        </Section>
      ))}
      {children.length < limits.childrenPerGuardian && (
        <Button
          icon={Plus}
          onPress={() => setChildren([...children, blankChild(children[0]?.lastName)])}
        >
          Add another child
        </Button>
      )}
      <Checkbox
        isSelected={joinsToo}
        onChange={(isChosen) => onChange({ ...value, joinsToo: isChosen })}
      >
        I am on the team too
      </Checkbox>
      <Hint>If another parent has added them already, ask that parent to invite you instead.</Hint>
    </>
  );
}
