import type { Device } from '@runthrough/shared/api';
import { useQuery } from '@tanstack/react-query';
import { Laptop, Smartphone } from 'lucide-react';
import { getItems } from '../../api/paged-query.ts';
import { queryClient } from '../../api/query-client.ts';
import { api } from '../../api/request.ts';
import { Button } from '../../ui/button.tsx';
import { formatDate } from '../../ui/dates.ts';
import { QueryStatus } from '../../ui/paged-list.tsx';
import { Row, Rows } from '../../ui/rows.tsx';
import { ButtonRow } from '../../ui/section.tsx';
import { showError } from '../../ui/toasts.tsx';

const queryKey = ['devices'];

const refreshDevices = () => queryClient.invalidateQueries({ queryKey });

const signOutAt = (path: string) => api.delete(path).then(refreshDevices, showError);

export function DeviceList() {
  const query = useQuery({ queryKey, queryFn: () => getItems<Device>('/me/devices') });
  const devices = query.data ?? [];
  return (
    <>
      <QueryStatus query={query} label="Loading your devices" />
      <Rows>
        {devices.map(({ id, name, address, usedAt, isCurrent }) => {
          const Icon = /iPhone|iPad|Android/.test(name) ? Smartphone : Laptop;
          const used = `Used ${formatDate(usedAt)}`;
          return (
            <Row
              key={id}
              lead={<Icon aria-hidden />}
              title={name}
              detail={[isCurrent ? 'This device' : used, address].filter(Boolean).join(' · ')}
            >
              {!isCurrent && (
                <Button aria-label={`Sign out ${name}`} onPress={() => signOutAt(`/me/devices/${id}`)}>
                  Sign out
                </Button>
              )}
            </Row>
          );
        })}
      </Rows>
      {devices.length > 2 && (
        <ButtonRow>
          <Button onPress={() => signOutAt('/me/devices')}>Sign out everywhere else</Button>
        </ButtonRow>
      )}
    </>
  );
}
