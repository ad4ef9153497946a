import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  CheckboxButton,
  CheckboxField,
  type CheckboxFieldProps,
} from 'react-aria-components/Checkbox';
import styles from './choice.module.css';

interface Props extends Omit<CheckboxFieldProps, 'children'> {
  children?: ReactNode;
}

export function Checkbox({ children, ...rest }: Props): ReactNode {
  return (
    <CheckboxField {...rest}>
      <CheckboxButton className={styles.choice}>
        <span className={styles.box}>
          <Check aria-hidden />
        </span>
        {children}
      </CheckboxButton>
    </CheckboxField>
  );
}
