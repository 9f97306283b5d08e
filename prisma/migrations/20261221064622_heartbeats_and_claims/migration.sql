-- AlterTable
ALTER TABLE "Leftover" ADD COLUMN     "claimedUntil" TIMESTAMPTZ(3);

-- DropTable
DROP TABLE "WrongGuesses";

-- CreateTable
CREATE TABLE "Attempts" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Attempts_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Heartbeat" (
    "id" UUID NOT NULL,
    "host" TEXT NOT NULL,
    "beatAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Heartbeat_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BackupRun" (
    "madeAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "BackupRun_pkey" PRIMARY KEY ("madeAt")
);
