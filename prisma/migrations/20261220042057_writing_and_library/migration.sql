-- AlterTable
ALTER TABLE "Move" ADD COLUMN     "searchText" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "MoveType" ADD COLUMN     "deletedAt" TIMESTAMPTZ(3),
ADD COLUMN     "formerMoveIds" UUID[],
ADD COLUMN     "position" SERIAL NOT NULL;

-- AlterTable
ALTER TABLE "Part" ADD COLUMN     "searchText" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Routine" ADD COLUMN     "folderId" UUID,
ADD COLUMN     "searchText" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "trashedWithId" UUID,
ALTER COLUMN "updatedAt" SET DEFAULT CURRENT_TIMESTAMP;

-- AlterTable
ALTER TABLE "Track" ADD COLUMN     "keptTimes" JSONB,
ADD COLUMN     "outline" BYTEA;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "preferences" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "Folder" (
    "id" UUID NOT NULL,
    "troupeId" UUID NOT NULL,
    "parentId" UUID,
    "title" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deletedAt" TIMESTAMPTZ(3),
    "trashedWithId" UUID,

    CONSTRAINT "Folder_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Marker" (
    "id" UUID NOT NULL,
    "partId" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "startSeconds" DOUBLE PRECISION NOT NULL,
    "endSeconds" DOUBLE PRECISION,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deletedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Marker_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Leftover" (
    "kind" TEXT NOT NULL,
    "id" UUID NOT NULL,

    CONSTRAINT "Leftover_pkey" PRIMARY KEY ("kind","id")
);

-- CreateTable
CREATE TABLE "Visit" (
    "userId" TEXT NOT NULL,
    "routineId" UUID NOT NULL,
    "partId" UUID,
    "visitedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Visit_pkey" PRIMARY KEY ("userId","routineId")
);

-- CreateIndex
CREATE INDEX "Folder_troupeId_idx" ON "Folder"("troupeId");

-- CreateIndex
CREATE INDEX "Folder_parentId_idx" ON "Folder"("parentId");

-- CreateIndex
CREATE INDEX "Folder_trashedWithId_idx" ON "Folder"("trashedWithId");

-- CreateIndex
CREATE INDEX "Marker_partId_idx" ON "Marker"("partId");

-- CreateIndex
CREATE INDEX "Visit_routineId_idx" ON "Visit"("routineId");

-- CreateIndex
CREATE INDEX "Visit_partId_idx" ON "Visit"("partId");

-- CreateIndex
CREATE INDEX "Routine_folderId_idx" ON "Routine"("folderId");

-- CreateIndex
CREATE INDEX "Routine_trashedWithId_idx" ON "Routine"("trashedWithId");

-- AddForeignKey
ALTER TABLE "Folder" ADD CONSTRAINT "Folder_troupeId_fkey" FOREIGN KEY ("troupeId") REFERENCES "Troupe"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Folder" ADD CONSTRAINT "Folder_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Folder"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Folder" ADD CONSTRAINT "Folder_trashedWithId_fkey" FOREIGN KEY ("trashedWithId") REFERENCES "Folder"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Routine" ADD CONSTRAINT "Routine_folderId_fkey" FOREIGN KEY ("folderId") REFERENCES "Folder"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Routine" ADD CONSTRAINT "Routine_trashedWithId_fkey" FOREIGN KEY ("trashedWithId") REFERENCES "Folder"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Marker" ADD CONSTRAINT "Marker_partId_fkey" FOREIGN KEY ("partId") REFERENCES "Part"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Visit" ADD CONSTRAINT "Visit_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Visit" ADD CONSTRAINT "Visit_routineId_fkey" FOREIGN KEY ("routineId") REFERENCES "Routine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Visit" ADD CONSTRAINT "Visit_partId_fkey" FOREIGN KEY ("partId") REFERENCES "Part"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Rows that are already there become searchable without regard to case. Their next edit folds their accents too.
UPDATE "Routine" SET "searchText" = lower("title" || E'\n' || "subtitle");
UPDATE "Part" SET "searchText" = lower("title");
UPDATE "Move" SET "searchText" = lower("title" || E'\n' || "notes");
ALTER TABLE "Routine" ALTER COLUMN "searchText" DROP DEFAULT;
ALTER TABLE "Part" ALTER COLUMN "searchText" DROP DEFAULT;
ALTER TABLE "Move" ALTER COLUMN "searchText" DROP DEFAULT;

-- Every table whose rows have files gets this trigger. Prisma's schema cannot describe it.
CREATE FUNCTION note_leftover() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "Leftover" ("kind", "id") VALUES (TG_TABLE_NAME, OLD."id") ON CONFLICT DO NOTHING;
  RETURN NULL;
END $$;

CREATE TRIGGER note_leftover AFTER DELETE ON "Track" FOR EACH ROW EXECUTE FUNCTION note_leftover();
CREATE TRIGGER note_leftover AFTER DELETE ON "Part" FOR EACH ROW EXECUTE FUNCTION note_leftover();
