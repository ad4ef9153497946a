import { BellRing, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Button,
  ButtonLink,
  IconButton,
  shellStyles,
  toastError,
  useMe,
  useStore,
} from '../platform/index.ts';
import { choiceOf, pushState, turnPushOn } from './device.ts';

const ASK_AGAIN_MS = 30 * 86_400_000;

/** Comes before the browser's own question, to which a "no" is hard to take back. */
export function Offer({ onClose }: { onClose: () => void }): ReactNode {
  const myId = useMe().id;
  const needsInstall = useStore(pushState, (state) => state === 'needsInstall');

  function notNow(): void {
    choiceOf(myId).put('choice', Date.now() + ASK_AGAIN_MS);
    onClose();
  }

  return (
    <section aria-label="Notifications" className={shellStyles.offer}>
      <BellRing aria-hidden />
      <p>Get notified of new messages</p>
      {needsInstall ? (
        <ButtonLink to="/settings/notifications" size="sm" variant="primary" onClick={notNow}>
          Show me how
        </ButtonLink>
      ) : (
        <Button size="sm" variant="primary" onPress={() => turnPushOn(myId).catch(toastError)}>
          Turn on
        </Button>
      )}
      <IconButton icon={X} label="Not now" size="sm" onPress={notNow} />
    </section>
  );
}
