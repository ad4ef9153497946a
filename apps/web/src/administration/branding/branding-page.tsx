import { DEFAULT_COLOUR, limits, planIncludes } from '@rookery/protocol';
import { Lock } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  api,
  Card,
  EmptyState,
  Form,
  Page,
  Section,
  TextField,
  toast,
  useMe,
  useWorkspace,
} from '../../platform/index.ts';
import { ColourField, colourIn } from './colour-field.tsx';
import { LogoPicker } from './logo-picker.tsx';
import { Preview } from './preview.tsx';

export function BrandingPage(): ReactNode {
  const isAdmin = useMe().role === 'admin';
  const { plan, name, colour, iconColour } = useWorkspace();
  return (
    <Page title="Branding" back={{ to: '/settings', phoneOnly: true }}>
      {isAdmin && planIncludes(plan, 'branding') ? (
        <>
          <Section title="Logo">
            <LogoPicker />
          </Section>
          <Section title="Name and colours">
            <NameAndColours key={[name, colour, iconColour].join()} />
          </Section>
        </>
      ) : (
        <EmptyState icon={Lock} title="Branding is not available">
          {isAdmin ? 'It comes with the Brand and Team plans.' : 'Only admins can change it.'}
        </EmptyState>
      )}
    </Page>
  );
}

function NameAndColours(): ReactNode {
  const workspace = useWorkspace();
  const [name, setName] = useState(workspace.name);
  const [typedColour, setColour] = useState(workspace.colour ?? '');
  const [typedIconColour, setIconColour] = useState(workspace.iconColour ?? '');
  const colour = colourIn(typedColour) ?? null;
  const iconColour = colourIn(typedIconColour) ?? null;

  async function save(): Promise<void> {
    await api('PATCH /api/branding', { body: { name, colour, iconColour } });
    toast('Saved for everyone');
  }

  return (
    <Card>
      <Form onSubmit={save} submitLabel="Save">
        <TextField
          label="Name"
          autoComplete="organization"
          isRequired
          maxLength={limits.nameCharacters}
          value={name}
          onChange={setName}
        />
        <ColourField
          label="Accent colour"
          description="For buttons, links and highlights. Each theme shades it until text is easy to read."
          fallback={DEFAULT_COLOUR}
          value={typedColour}
          onChange={setColour}
        />
        <Preview name={name} colour={colour ?? DEFAULT_COLOUR} />
        <ColourField
          label="Icon colour"
          description="The tile behind your logo."
          fallback={workspace.logoUrl ? '#ffffff' : (colour ?? DEFAULT_COLOUR)}
          value={typedIconColour}
          onChange={setIconColour}
        />
      </Form>
    </Card>
  );
}
