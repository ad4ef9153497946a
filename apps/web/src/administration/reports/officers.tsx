import { type ReactNode, useState } from 'react';
import { officersQuery } from '../../chat/index.ts';
import { PeoplePicker } from '../../people/index.ts';
import {
  Avatar,
  api,
  Button,
  Dialog,
  Form,
  List,
  nameOf,
  queryClient,
  Row,
  refetch,
  Section,
  useUsers,
} from '../../platform/index.ts';

interface Props {
  officerIds: number[];
}

export function Officers({ officerIds }: Props): ReactNode {
  const users = useUsers();
  const [isChoosing, setChoosing] = useState(false);
  return (
    <Section
      title="Welfare officers"
      description={
        officerIds.length > 0
          ? 'Reports go to them, and never to the person accused.'
          : 'Until you name some, reports go to the admins.'
      }
      action={
        <Button size="sm" onPress={() => setChoosing(true)}>
          Choose
        </Button>
      }
    >
      <List label="Welfare officers">
        {officerIds
          .flatMap((id) => users.get(id) ?? [])
          .map((user) => (
            <Row key={user.id} leading={<Avatar user={user} size="sm" />} title={nameOf(user)} />
          ))}
      </List>
      {isChoosing && <ChooseOfficers officerIds={officerIds} onClose={() => setChoosing(false)} />}
    </Section>
  );
}

function ChooseOfficers({ officerIds, onClose }: Props & { onClose: () => void }): ReactNode {
  const [userIds, setUserIds] = useState(officerIds);

  async function save(): Promise<void> {
    const named = await api('PUT /api/welfare-officers', { body: { userIds } });
    queryClient.setQueryData(officersQuery.queryKey, named);
    void refetch(['reports']);
    onClose();
  }

  return (
    <Dialog title="Welfare officers" onClose={onClose}>
      <Form onSubmit={save} submitLabel="Save" onCancel={onClose}>
        <PeoplePicker
          label="Welfare officers"
          among={{ excludeBots: true }}
          selectedIds={userIds}
          onChange={setUserIds}
        />
      </Form>
    </Dialog>
  );
}
