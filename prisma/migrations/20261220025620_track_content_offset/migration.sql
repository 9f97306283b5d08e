-- AlterTable
ALTER TABLE "Track" ADD COLUMN     "contentOffset" INTEGER NOT NULL DEFAULT 0;
