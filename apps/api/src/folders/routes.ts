import { Folder, FolderChanges, IdParams, NewFolder } from '@runthrough/shared/api';
import type { FastifyPluginAsyncZod } from 'fastify-type-provider-zod';
import { itemsOf } from '../http/openapi.ts';
import { addTrashRoutes } from '../trash/trash-routes.ts';
import { changeFolder, createFolder, listFolders, restoreFolder, trashFolder } from './folders.ts';

const one = { tags: ['Folders'], params: IdParams, response: { 200: Folder } };

export const folderRoutes: FastifyPluginAsyncZod = async (app) => {
  app.get(
    '/troupes/:id/folders',
    {
      schema: {
        ...one,
        summary: "List all of a troupe's folders",
        response: { 200: itemsOf(Folder) },
      },
    },
    async ({ scope, params }) => ({ items: await listFolders(scope, params.id) }),
  );

  app.post(
    '/troupes/:id/folders',
    { schema: { ...one, summary: 'Make a folder', body: NewFolder, response: { 201: Folder } } },
    async ({ scope, params, body }, reply) => reply.code(201).send(await createFolder(scope, params.id, body)),
  );

  app.patch(
    '/folders/:id',
    { schema: { ...one, summary: 'Rename or move a folder', body: FolderChanges } },
    ({ scope, params, body }) => changeFolder(scope, params.id, body),
  );

  addTrashRoutes(app, '/folders/:id', one, {
    thing: 'a folder with all it holds',
    trash: trashFolder,
    restore: restoreFolder,
  });
};
