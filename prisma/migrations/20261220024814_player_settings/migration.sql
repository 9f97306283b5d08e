-- CreateTable
CREATE TABLE "PartSettings" (
    "userId" TEXT NOT NULL,
    "partId" UUID NOT NULL,
    "player" JSONB NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "PartSettings_pkey" PRIMARY KEY ("userId","partId")
);

-- CreateTable
CREATE TABLE "RoutineSettings" (
    "userId" TEXT NOT NULL,
    "routineId" UUID NOT NULL,
    "player" JSONB NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RoutineSettings_pkey" PRIMARY KEY ("userId","routineId")
);

-- CreateTable
CREATE TABLE "SavedLoop" (
    "id" UUID NOT NULL,
    "userId" TEXT NOT NULL,
    "partId" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "startSeconds" DOUBLE PRECISION NOT NULL,
    "endSeconds" DOUBLE PRECISION NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SavedLoop_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "PartSettings_partId_idx" ON "PartSettings"("partId");

-- CreateIndex
CREATE INDEX "RoutineSettings_routineId_idx" ON "RoutineSettings"("routineId");

-- CreateIndex
CREATE INDEX "SavedLoop_partId_userId_idx" ON "SavedLoop"("partId", "userId");

-- CreateIndex
CREATE INDEX "SavedLoop_userId_idx" ON "SavedLoop"("userId");

-- AddForeignKey
ALTER TABLE "PartSettings" ADD CONSTRAINT "PartSettings_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PartSettings" ADD CONSTRAINT "PartSettings_partId_fkey" FOREIGN KEY ("partId") REFERENCES "Part"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RoutineSettings" ADD CONSTRAINT "RoutineSettings_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RoutineSettings" ADD CONSTRAINT "RoutineSettings_routineId_fkey" FOREIGN KEY ("routineId") REFERENCES "Routine"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedLoop" ADD CONSTRAINT "SavedLoop_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedLoop" ADD CONSTRAINT "SavedLoop_partId_fkey" FOREIGN KEY ("partId") REFERENCES "Part"("id") ON DELETE CASCADE ON UPDATE CASCADE;
