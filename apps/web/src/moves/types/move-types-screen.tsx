'use client';

import type { MoveType } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { Plus, Trash2 } from 'lucide-react';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { paths } from '../../app/paths.ts';
import { useTroupe } from '../../troupes/use-troupe.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Page } from '../../ui/page.tsx';
import { QueryStatus } from '../../ui/paged-list.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { ButtonRow, Section } from '../../ui/section.tsx';
import { showError } from '../../ui/toasts.tsx';
import { deleteMoveType, moveTypesQuery } from './move-type-actions.ts';
import { MoveTypeDialog } from './move-type-dialog.tsx';
import { StarterSets } from './starter-sets.tsx';
import { TypeLead } from './type-badge.tsx';

export function MoveTypesScreen() {
  const troupe = useTroupe();
  const routineId = useSearchParams().get('routine');
  const query = useQuery(moveTypesQuery(troupe.id));
  const types = query.data ?? [];
  const [edited, setEdited] = useState<{ type?: MoveType } | null>(null);

  return (
    <Page
      title="Move types"
      back={
        routineId ? { href: paths.routine(routineId), label: 'Routine' } : { href: paths.settings, label: 'Settings' }
      }
    >
      <Section
        title={troupe.isPersonal ? 'Your types' : troupe.name}
        hint="A short, coloured label for moves, in all these routines. Deleting one keeps its moves."
      >
        <QueryStatus query={query} label="Loading move types" />
        {types.length > 0 && (
          <Rows>
            {types.map((type) => (
              <Row key={type.id} lead={<TypeLead type={type} />} title={type.name} onPress={() => setEdited({ type })}>
                <IconButton
                  label={`Delete ${type.name}`}
                  icon={Trash2}
                  onPress={() => deleteMoveType(type).catch(showError)}
                />
              </Row>
            ))}
          </Rows>
        )}
        <ButtonRow>
          <Button tone="primary" icon={Plus} onPress={() => setEdited({})}>
            New type
          </Button>
        </ButtonRow>
      </Section>
      <Section title="Starter sets" hint="Each adds the types that you do not have yet.">
        <StarterSets troupeId={troupe.id} />
      </Section>
      {edited && (
        <MoveTypeDialog troupeId={troupe.id} type={edited.type} others={types} onClose={() => setEdited(null)} />
      )}
    </Page>
  );
}
