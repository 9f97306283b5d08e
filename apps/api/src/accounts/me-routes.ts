import { Me } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';

export const meRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/me',
    { schema: { tags: ['Accounts'], summary: 'Who is signed in', response: { 200: Me } } },
    async ({ scope }) => {
      const { memberships, ...user } = await scope.db.user.findUniqueOrThrow({
        where: { id: scope.user.id },
        include: { memberships: { include: { troupe: true }, orderBy: { createdAt: 'asc' } } },
      });
      const troupes = memberships.map(({ role, troupe }) => ({
        id: troupe.id,
        name: troupe.name,
        role,
        isPersonal: troupe.personalUserId !== null,
      }));
      return { ...user, troupes };
    },
  );
};
