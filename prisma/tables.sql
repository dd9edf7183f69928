-- The tables of schema.prisma. Plain SQL, because `prisma db push` downloads a native engine.

CREATE TYPE "Status" AS ENUM ('pending', 'paid', 'refunded');

CREATE TABLE "User" (
  "id"        serial PRIMARY KEY,
  "email"     text NOT NULL,
  "createdAt" timestamp(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "birthday"  date,
  "lastLogin" integer
);
CREATE UNIQUE INDEX "User_email_key" ON "User" ("email");
CREATE INDEX "User_createdAt_idx" ON "User" ("createdAt");

CREATE TABLE "Order" (
  "id"         serial PRIMARY KEY,
  "userId"     integer NOT NULL REFERENCES "User" ON DELETE RESTRICT ON UPDATE CASCADE,
  "status"     "Status" NOT NULL DEFAULT 'pending',
  "total"      decimal(10, 2) NOT NULL,
  "created_at" timestamptz(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  "shipped_on" date
);
CREATE INDEX "Order_created_at_idx" ON "Order" ("created_at");
