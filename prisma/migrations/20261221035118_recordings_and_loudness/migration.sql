-- AlterTable
ALTER TABLE "Track" ADD COLUMN     "integratedLufs" DOUBLE PRECISION,
ADD COLUMN     "peakDbfs" DOUBLE PRECISION;

-- CreateTable
CREATE TABLE "Recording" (
    "id" UUID NOT NULL,
    "troupeId" UUID NOT NULL,
    "folderId" UUID,
    "routineId" UUID,
    "partId" UUID,
    "moveId" UUID,
    "ownerId" TEXT,
    "title" TEXT NOT NULL,
    "atSeconds" DOUBLE PRECISION,
    "isCue" BOOLEAN NOT NULL DEFAULT false,
    "trimStartSeconds" DOUBLE PRECISION,
    "trimEndSeconds" DOUBLE PRECISION,
    "speech" JSONB NOT NULL DEFAULT '[]',
    "fileName" TEXT NOT NULL,
    "sizeBytes" BIGINT NOT NULL,
    "sha256" TEXT NOT NULL,
    "contentOffset" INTEGER NOT NULL DEFAULT 0,
    "streamIndex" INTEGER NOT NULL,
    "sampleRate" INTEGER NOT NULL,
    "channels" INTEGER NOT NULL,
    "channelLayout" TEXT,
    "durationSeconds" DOUBLE PRECISION,
    "integratedLufs" DOUBLE PRECISION,
    "peakDbfs" DOUBLE PRECISION,
    "status" "Status" NOT NULL DEFAULT 'processing',
    "errorMessage" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deletedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Recording_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Recording_troupeId_idx" ON "Recording"("troupeId");

-- CreateIndex
CREATE INDEX "Recording_folderId_idx" ON "Recording"("folderId");

-- CreateIndex
CREATE INDEX "Recording_routineId_idx" ON "Recording"("routineId");

-- CreateIndex
CREATE INDEX "Recording_partId_idx" ON "Recording"("partId");

-- CreateIndex
CREATE INDEX "Recording_moveId_idx" ON "Recording"("moveId");

-- CreateIndex
CREATE INDEX "Recording_ownerId_idx" ON "Recording"("ownerId");

-- CreateIndex
CREATE INDEX "Recording_status_idx" ON "Recording"("status");

-- AddForeignKey
ALTER TABLE "Recording" ADD CONSTRAINT "Recording_troupeId_fkey" FOREIGN KEY ("troupeId") REFERENCES "Troupe"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Recording" ADD CONSTRAINT "Recording_folderId_fkey" FOREIGN KEY ("folderId") REFERENCES "Folder"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Recording" ADD CONSTRAINT "Recording_routineId_fkey" FOREIGN KEY ("routineId") REFERENCES "Routine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Recording" ADD CONSTRAINT "Recording_partId_fkey" FOREIGN KEY ("partId") REFERENCES "Part"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Recording" ADD CONSTRAINT "Recording_moveId_fkey" FOREIGN KEY ("moveId") REFERENCES "Move"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Recording" ADD CONSTRAINT "Recording_ownerId_fkey" FOREIGN KEY ("ownerId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TRIGGER note_leftover AFTER DELETE ON "Recording" FOR EACH ROW EXECUTE FUNCTION note_leftover();
