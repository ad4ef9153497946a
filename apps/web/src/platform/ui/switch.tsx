import type { ReactNode } from 'react';
import {
  SwitchButton,
  SwitchField,
  type SwitchFieldProps,
  Text,
} from 'react-aria-components/Switch';
import styles from './choice.module.css';

interface Props extends Omit<SwitchFieldProps, 'children'> {
  children: ReactNode;
  description?: ReactNode;
}

export function Switch({ children, description, ...rest }: Props): ReactNode {
  return (
    <SwitchField {...rest}>
      <SwitchButton className={styles.choice}>
        {children}
        <span className={styles.track} />
      </SwitchButton>
      {description && (
        <Text slot="description" className={styles.description}>
          {description}
        </Text>
      )}
    </SwitchField>
  );
}
