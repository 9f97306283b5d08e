-- AlterTable
ALTER TABLE "Track" ADD COLUMN     "gridRevision" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "gridStatus" "Status" NOT NULL DEFAULT 'processing';

-- CreateTable
CREATE TABLE "Grid" (
    "trackId" UUID NOT NULL,
    "detection" JSONB,
    "corrections" JSONB,

    CONSTRAINT "Grid_pkey" PRIMARY KEY ("trackId")
);

-- AddForeignKey
ALTER TABLE "Grid" ADD CONSTRAINT "Grid_trackId_fkey" FOREIGN KEY ("trackId") REFERENCES "Track"("id") ON DELETE CASCADE ON UPDATE CASCADE;
