import type { ReactNode } from 'react';
import { Select } from './select.tsx';

interface Props {
  value: string;
  description?: string;
  onChange: (zone: string) => void;
}

export function ZoneSelect(props: Props): ReactNode {
  const zones = [...new Set(['UTC', props.value, ...Intl.supportedValuesOf('timeZone')])].sort();
  const options = zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }));
  return <Select label="Time zone" options={options} {...props} />;
}
