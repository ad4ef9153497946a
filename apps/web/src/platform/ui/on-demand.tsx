import { type ComponentType, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { toast } from './toast.tsx';

type OnDemand<Props> = ComponentType<Props> & { preload: () => void };

/**
 * A dialog or menu whose code is fetched when it first opens. React's `lazy` would hold it back
 * for 300 ms, and take the screen down if the download failed.
 */
export function onDemand<Props extends { onClose: () => void }>(
  load: () => Promise<ComponentType<Props>>,
): OnDemand<Props> {
  let loaded: { Component: ComponentType<Props> } | undefined;

  async function fetchOnce(): Promise<typeof loaded> {
    loaded ??= { Component: await load() };
    return loaded;
  }

  function Loader(props: Props): ReactNode {
    const [ready, setReady] = useState(loaded);
    const giveUp = useEffectEvent(() => {
      toast('That could not be opened.', { label: 'Reload', onPress: () => location.reload() });
      props.onClose();
    });
    useEffect(() => {
      fetchOnce().then(setReady, () => giveUp());
    }, []);
    return ready ? <ready.Component {...props} /> : null;
  }

  return Object.assign(Loader, { preload: () => void fetchOnce().catch(() => undefined) });
}
