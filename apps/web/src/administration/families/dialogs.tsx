import type { AccountLink, Child } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { familiesKey } from '../../people/index.ts';
import {
  api,
  Checkbox,
  Dialog,
  Form,
  Hint,
  refetch,
  toast,
  useEdits,
} from '../../platform/index.ts';
import { CredentialsDialog } from '../accounts/credentials.tsx';
import { EmailField, NameFields } from '../profile/fields.tsx';
import { type ChildDetails, ChildFields } from './child-fields.tsx';

interface Props {
  child: Child;
  onClose: () => void;
}

export function EditChild({ child, onClose }: Props): ReactNode {
  const { value, changes, edit, isUntouched } = useEdits<ChildDetails>(child);

  async function save(): Promise<void> {
    await api('PATCH /api/children/:id', { params: { id: child.id }, body: changes });
    await refetch(familiesKey);
    onClose();
  }

  return (
    <Dialog title={`Details of ${child.firstName}`} onClose={onClose}>
      <Form onSubmit={save} submitLabel="Save" isDisabled={isUntouched} onCancel={onClose}>
        <ChildFields value={value} onChange={edit} />
      </Form>
    </Dialog>
  );
}

/** The same person is usually a guardian of the siblings too, so they are offered already ticked. */
export function InviteGuardian({
  child,
  siblings = [],
  onClose,
}: Props & { siblings?: Child[] }): ReactNode {
  const { value: body, edit } = useEdits({ firstName: '', lastName: '', email: '' });
  const [leftOutIds, setLeftOutIds] = useState<number[]>([]);
  const [link, setLink] = useState<AccountLink>();

  async function invite(): Promise<void> {
    const invited = await api('POST /api/children/:id/guardians', {
      params: { id: child.id },
      body,
    });
    for (const { id, guardianIds } of siblings.filter((each) => !leftOutIds.includes(each.id))) {
      const all = [...new Set([...guardianIds, invited.guardianId])];
      await api('PUT /api/users/:id/guardians', { params: { id }, body: { guardianIds: all } });
    }
    await refetch(familiesKey);
    if (invited.link) return setLink(invited.link);
    toast(`${body.email} has an account already, and is now a guardian.`);
    onClose();
  }

  if (link) return <CredentialsDialog wayIn={{ user: body, link }} onClose={onClose} />;
  return (
    <Dialog title={`Invite a guardian for ${child.firstName}`} onClose={onClose}>
      <Form onSubmit={invite} submitLabel="Invite" onCancel={onClose}>
        <NameFields value={body} onChange={edit} isSomeoneElse />
        <EmailField value={body} onChange={edit} isSomeoneElse />
        {siblings.map(({ id, firstName }) => (
          <Checkbox
            key={id}
            isSelected={!leftOutIds.includes(id)}
            onChange={(isChosen) =>
              setLeftOutIds(
                isChosen ? leftOutIds.filter((other) => other !== id) : [...leftOutIds, id],
              )
            }
          >
            Also a guardian of {firstName}
          </Checkbox>
        ))}
        <Hint>Guardians see the same teams and events, and any of them can answer.</Hint>
      </Form>
    </Dialog>
  );
}

export function GiveSignIn({ child, onClose }: Props): ReactNode {
  const { id, firstName } = child;
  const { value: body, edit } = useEdits({ email: child.email ?? '' });
  const [consents, setConsents] = useState(false);
  const [link, setLink] = useState<AccountLink>();

  async function give(): Promise<void> {
    setLink((await api('POST /api/children/:id/sign-in', { params: { id }, body })).link);
    await refetch(familiesKey);
  }

  if (link)
    return <CredentialsDialog wayIn={{ user: { ...body, firstName }, link }} onClose={onClose} />;
  return (
    <Dialog title={`Give ${firstName} a sign-in`} onClose={onClose}>
      <Form onSubmit={give} submitLabel="Make the link" isDisabled={!consents} onCancel={onClose}>
        <p>
          {firstName} will be able to chat and to answer events, with an address of their own. You
          stay their guardian.
        </p>
        <EmailField value={body} onChange={edit} isSomeoneElse />
        <Checkbox isSelected={consents} onChange={setConsents}>
          I consent, and this is recorded
        </Checkbox>
      </Form>
    </Dialog>
  );
}
