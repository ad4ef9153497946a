import type { Hub } from './hub.ts';
import type { OwnDevices } from './own-devices.ts';
import type { Signals } from './signals.ts';

/** The live side of a node, which handlers have and jobs do not. */
export interface Realtime {
  hub: Hub;
  signals: Signals;
  ownDevices: OwnDevices;
}
