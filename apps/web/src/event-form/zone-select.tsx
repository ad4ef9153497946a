import type { ReactNode } from 'react';
import { Select } from '../ui/select.tsx';

export function ZoneSelect(props: { value: string; onChange: (zone: string) => void }): ReactNode {
  const zones = [...new Set(['UTC', props.value, ...Intl.supportedValuesOf('timeZone')])].sort();
  const options = zones.map((value) => ({ value, label: value.replaceAll('_', ' ') }));
  return <Select label="Time zone" options={options} {...props} />;
}
