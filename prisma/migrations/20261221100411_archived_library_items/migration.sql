-- AlterTable
ALTER TABLE "machines" ADD COLUMN     "archived_at" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "library_items" ADD COLUMN     "archived_at" TIMESTAMPTZ(3);
