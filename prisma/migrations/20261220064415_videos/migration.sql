-- AlterTable
ALTER TABLE "Comment" ADD COLUMN     "videoId" UUID,
ALTER COLUMN "partId" DROP NOT NULL;

-- CreateTable
CREATE TABLE "Video" (
    "id" UUID NOT NULL,
    "routineId" UUID NOT NULL,
    "troupeId" UUID NOT NULL,
    "dancerId" TEXT,
    "title" TEXT NOT NULL,
    "attachedPartIds" UUID[] DEFAULT ARRAY[]::UUID[],
    "detachedPartIds" UUID[] DEFAULT ARRAY[]::UUID[],
    "fileName" TEXT NOT NULL,
    "sizeBytes" BIGINT NOT NULL,
    "sha256" TEXT NOT NULL,
    "hasOriginal" BOOLEAN NOT NULL DEFAULT true,
    "pictureIndex" INTEGER NOT NULL,
    "soundIndex" INTEGER,
    "durationSeconds" DOUBLE PRECISION,
    "width" INTEGER,
    "height" INTEGER,
    "frameRate" DOUBLE PRECISION,
    "trackId" UUID,
    "offsetSeconds" DOUBLE PRECISION,
    "heardOffsetSeconds" DOUBLE PRECISION,
    "isPlaceSettled" BOOLEAN NOT NULL DEFAULT false,
    "replacesId" UUID,
    "status" "Status" NOT NULL DEFAULT 'processing',
    "errorMessage" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deletedAt" TIMESTAMPTZ(3),
    "deletedById" TEXT,

    CONSTRAINT "Video_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "VideoView" (
    "userId" TEXT NOT NULL,
    "videoId" UUID NOT NULL,
    "isMirrored" BOOLEAN NOT NULL,

    CONSTRAINT "VideoView_pkey" PRIMARY KEY ("userId","videoId")
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" UUID NOT NULL,
    "userId" TEXT NOT NULL,
    "fileName" TEXT NOT NULL,
    "sizeBytes" BIGINT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Video_routineId_idx" ON "Video"("routineId");

-- CreateIndex
CREATE INDEX "Video_troupeId_idx" ON "Video"("troupeId");

-- CreateIndex
CREATE INDEX "Video_dancerId_idx" ON "Video"("dancerId");

-- CreateIndex
CREATE INDEX "Video_trackId_idx" ON "Video"("trackId");

-- CreateIndex
CREATE INDEX "Video_status_idx" ON "Video"("status");

-- CreateIndex
CREATE INDEX "VideoView_videoId_idx" ON "VideoView"("videoId");

-- CreateIndex
CREATE INDEX "Upload_userId_idx" ON "Upload"("userId");

-- CreateIndex
CREATE INDEX "Comment_videoId_idx" ON "Comment"("videoId");

-- AddForeignKey
ALTER TABLE "Comment" ADD CONSTRAINT "Comment_videoId_fkey" FOREIGN KEY ("videoId") REFERENCES "Video"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Video" ADD CONSTRAINT "Video_routineId_fkey" FOREIGN KEY ("routineId") REFERENCES "Routine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Video" ADD CONSTRAINT "Video_troupeId_fkey" FOREIGN KEY ("troupeId") REFERENCES "Troupe"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Video" ADD CONSTRAINT "Video_dancerId_fkey" FOREIGN KEY ("dancerId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Video" ADD CONSTRAINT "Video_trackId_fkey" FOREIGN KEY ("trackId") REFERENCES "Track"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VideoView" ADD CONSTRAINT "VideoView_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VideoView" ADD CONSTRAINT "VideoView_videoId_fkey" FOREIGN KEY ("videoId") REFERENCES "Video"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TRIGGER note_leftover AFTER DELETE ON "Video" FOR EACH ROW EXECUTE FUNCTION note_leftover();
CREATE TRIGGER note_leftover AFTER DELETE ON "Upload" FOR EACH ROW EXECUTE FUNCTION note_leftover();
