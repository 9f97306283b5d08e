-- CreateEnum
CREATE TYPE "TapeFormat" AS ENUM ('m4a', 'mp3', 'wav');

-- AlterTable
ALTER TABLE "PartReadiness" ALTER COLUMN "readiness" DROP NOT NULL;

-- CreateTable
CREATE TABLE "Tape" (
    "id" UUID NOT NULL,
    "routineId" UUID NOT NULL,
    "makerId" TEXT NOT NULL,
    "isPrivate" BOOLEAN NOT NULL,
    "sourceIds" UUID[],
    "fingerprint" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "album" TEXT NOT NULL,
    "format" "TapeFormat" NOT NULL,
    "score" JSONB NOT NULL,
    "chapters" JSONB NOT NULL,
    "durationSeconds" DOUBLE PRECISION NOT NULL,
    "status" "Status" NOT NULL DEFAULT 'processing',
    "fraction" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "errorMessage" TEXT,
    "orderedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Tape_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Tape_fingerprint_key" ON "Tape"("fingerprint");

-- CreateIndex
CREATE INDEX "Tape_routineId_idx" ON "Tape"("routineId");

-- CreateIndex
CREATE INDEX "Tape_makerId_idx" ON "Tape"("makerId");

-- CreateIndex
CREATE INDEX "Tape_status_idx" ON "Tape"("status");

-- AddForeignKey
ALTER TABLE "Tape" ADD CONSTRAINT "Tape_routineId_fkey" FOREIGN KEY ("routineId") REFERENCES "Routine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Tape" ADD CONSTRAINT "Tape_makerId_fkey" FOREIGN KEY ("makerId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TRIGGER note_leftover AFTER DELETE ON "Tape" FOR EACH ROW EXECUTE FUNCTION note_leftover();
