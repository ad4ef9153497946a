import { useMutation } from '@tanstack/react-query';
import { Send, Share, SquarePlus } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import {
  api,
  Button,
  Card,
  FormError,
  Hint,
  Inline,
  Notice,
  Switch,
  useMe,
  useStore,
} from '../platform/index.ts';
import { pushState, resumePush, turnPushOff, turnPushOn } from './device.ts';
import styles from './notifications.module.css';

const obstacles = {
  blocked:
    'Notifications are blocked for this site. Allow them in the site settings beside the address bar, or in the settings of this device.',
  unsupported: isSecureContext
    ? 'This browser cannot receive notifications. A recent Chrome, Edge, Firefox or Safari can, and an iPhone needs iOS 16.4.'
    : 'Notifications need an address that starts with https. Ask an admin to set that up.',
};

function InstallSteps(): ReactNode {
  return (
    <Card>
      <p>An iPhone or iPad shows notifications only from apps on its Home Screen.</p>
      <ol className={styles.steps}>
        <li>
          In Safari, tap <Share aria-hidden /> <strong>Share</strong>.
        </li>
        <li>
          Choose <SquarePlus aria-hidden /> <strong>Add to Home Screen</strong>.
        </li>
        <li>Open the app from there, sign in, and come back to this page.</li>
      </ol>
      <Hint>This needs iOS 16.4 or later.</Hint>
    </Card>
  );
}

function TestPush(): ReactNode {
  const { mutate, data, error, isPending } = useMutation({
    mutationFn: () => api('POST /api/push/test'),
  });
  return (
    <>
      <Inline>
        <Button icon={Send} isPending={isPending} onPress={() => mutate()}>
          Send a test
        </Button>
      </Inline>
      {data && (
        <Notice tone={data.outcome === 'sent' ? 'success' : 'danger'}>{data.explanation}</Notice>
      )}
      <FormError error={error} />
    </>
  );
}

export function ThisDevice(): ReactNode {
  const myId = useMe().id;
  const state = useStore(pushState, (value) => value);
  const change = useMutation({ mutationFn: (changing: Promise<void>) => changing });

  // Permission is given back in the browser's settings, which tell a page nothing.
  useEffect(() => {
    if (state !== 'blocked') return;
    const lookAgain = (): void => void resumePush(myId);
    window.addEventListener('focus', lookAgain);
    return () => window.removeEventListener('focus', lookAgain);
  }, [state, myId]);

  if (state === 'needsInstall') return <InstallSteps />;
  return (
    <Card>
      <Switch
        description="Messages, mentions and reminders reach you while the app is closed."
        isSelected={state === 'on'}
        isDisabled={state !== 'on' && state !== 'off'}
        isReadOnly={change.isPending}
        onChange={(isOn) => change.mutate(isOn ? turnPushOn(myId) : turnPushOff(myId))}
      >
        Notifications on this device
      </Switch>
      {(state === 'blocked' || state === 'unsupported') && (
        <Notice tone="warning">{obstacles[state]}</Notice>
      )}
      <FormError error={change.error} />
      {state === 'on' && <TestPush />}
    </Card>
  );
}
