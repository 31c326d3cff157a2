CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "MigrationId" TEXT NOT NULL CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY,
    "ProductVersion" TEXT NOT NULL
);

BEGIN TRANSACTION;
CREATE TABLE "Answers" (
    "Question" TEXT NOT NULL CONSTRAINT "PK_Answers" PRIMARY KEY,
    "Answer" TEXT NOT NULL,
    "AskedAt" INTEGER NOT NULL
);

CREATE TABLE "Books" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Books" PRIMARY KEY AUTOINCREMENT,
    "TitleKey" TEXT NOT NULL,
    "Status" TEXT NOT NULL,
    "IssueId" TEXT NULL,
    "SeriesId" TEXT NULL,
    "CoverAgrees" INTEGER NULL,
    "Findings" TEXT NULL,
    "AskAgainAt" INTEGER NULL,
    "Attempts" INTEGER NOT NULL
);

CREATE TABLE "Cursors" (
    "Source" TEXT NOT NULL CONSTRAINT "PK_Cursors" PRIMARY KEY,
    "Since" INTEGER NOT NULL
);

CREATE TABLE "IssueRecords" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_IssueRecords" PRIMARY KEY,
    "SeriesId" TEXT NOT NULL,
    "Listed" TEXT NOT NULL,
    "Details" TEXT NULL,
    "HasCurrentDetails" INTEGER NOT NULL,
    "IsGone" INTEGER NOT NULL,
    "FailedAt" INTEGER NULL
);

CREATE TABLE "Roots" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Roots" PRIMARY KEY AUTOINCREMENT,
    "Path" TEXT NOT NULL,
    "Kind" TEXT NOT NULL,
    "Language" TEXT NULL,
    "IsReadOnly" INTEGER NOT NULL,
    "Exclusions" TEXT NOT NULL
);

CREATE TABLE "SeriesRecords" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_SeriesRecords" PRIMARY KEY,
    "TitleKey" TEXT NOT NULL,
    "Series" TEXT NOT NULL,
    "HasDetails" INTEGER NOT NULL
);

CREATE TABLE "Decisions" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Decisions" PRIMARY KEY AUTOINCREMENT,
    "BookId" INTEGER NOT NULL,
    "Kind" TEXT NOT NULL,
    "Target" TEXT NULL,
    "MadeAt" INTEGER NOT NULL,
    CONSTRAINT "FK_Decisions_Books_BookId" FOREIGN KEY ("BookId") REFERENCES "Books" ("Id") ON DELETE CASCADE
);

CREATE TABLE "Rows" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Rows" PRIMARY KEY,
    "Path" TEXT NOT NULL,
    "Status" TEXT NOT NULL,
    "Series" TEXT NULL,
    "SeriesYear" INTEGER NULL,
    "Volume" TEXT NULL,
    "Number" TEXT NULL,
    "Year" INTEGER NULL,
    "Title" TEXT NULL,
    "Publisher" TEXT NULL,
    "Pages" INTEGER NULL,
    "Size" INTEGER NOT NULL,
    "Read" INTEGER NOT NULL,
    "Rating" INTEGER NULL,
    "Ids" TEXT NOT NULL,
    "Tags" TEXT NOT NULL,
    "ComposedPath" TEXT NOT NULL,
    "FoldedPath" TEXT NOT NULL,
    "Words" TEXT NOT NULL,
    "SeriesKey" TEXT NULL,
    "NumberKey" TEXT NULL,
    "NumberPosition" REAL NULL,
    "VolumePosition" REAL NULL,
    CONSTRAINT "FK_Rows_Books_Id" FOREIGN KEY ("Id") REFERENCES "Books" ("Id") ON DELETE CASCADE
);

CREATE TABLE "Files" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Files" PRIMARY KEY AUTOINCREMENT,
    "RootId" INTEGER NOT NULL,
    "BookId" INTEGER NOT NULL,
    "Path" TEXT NOT NULL,
    "Size" INTEGER NOT NULL,
    "Modified" INTEGER NOT NULL,
    "SidecarStamp" TEXT NOT NULL,
    "Presence" TEXT NOT NULL,
    "Format" TEXT NULL,
    "Pages" INTEGER NULL,
    "Fingerprint" TEXT NULL,
    "Problem" TEXT NULL,
    "TagProblem" TEXT NULL,
    "Tags" TEXT NULL,
    "Sidecar" TEXT NULL,
    "Covers" TEXT NULL,
    CONSTRAINT "FK_Files_Books_BookId" FOREIGN KEY ("BookId") REFERENCES "Books" ("Id") ON DELETE CASCADE,
    CONSTRAINT "FK_Files_Roots_RootId" FOREIGN KEY ("RootId") REFERENCES "Roots" ("Id") ON DELETE CASCADE
);

CREATE TABLE "RememberedSeries" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_RememberedSeries" PRIMARY KEY AUTOINCREMENT,
    "TitleKey" TEXT NOT NULL,
    "RootId" INTEGER NOT NULL,
    "Folder" TEXT NOT NULL,
    "SeriesId" TEXT NOT NULL,
    "AfterBookId" INTEGER NOT NULL,
    CONSTRAINT "FK_RememberedSeries_Roots_RootId" FOREIGN KEY ("RootId") REFERENCES "Roots" ("Id") ON DELETE CASCADE
);

CREATE TABLE "Terms" (
    "BookId" INTEGER NOT NULL,
    "Field" TEXT NOT NULL,
    "Value" TEXT NOT NULL,
    CONSTRAINT "PK_Terms" PRIMARY KEY ("BookId", "Field", "Value"),
    CONSTRAINT "FK_Terms_Rows_BookId" FOREIGN KEY ("BookId") REFERENCES "Rows" ("Id") ON DELETE CASCADE
);

CREATE INDEX "IX_Books_IssueId" ON "Books" ("IssueId");

CREATE INDEX "IX_Books_SeriesId" ON "Books" ("SeriesId");

CREATE INDEX "IX_Books_TitleKey" ON "Books" ("TitleKey");

CREATE INDEX "IX_Decisions_BookId" ON "Decisions" ("BookId");

CREATE INDEX "IX_Files_BookId" ON "Files" ("BookId");

CREATE INDEX "IX_Files_RootId" ON "Files" ("RootId");

CREATE INDEX "IX_IssueRecords_SeriesId" ON "IssueRecords" ("SeriesId");

CREATE INDEX "IX_RememberedSeries_RootId" ON "RememberedSeries" ("RootId");

CREATE UNIQUE INDEX "IX_Roots_Path" ON "Roots" ("Path");

CREATE INDEX "IX_Rows_ComposedPath" ON "Rows" ("ComposedPath");

CREATE INDEX "IX_Rows_Status" ON "Rows" ("Status");

CREATE INDEX "IX_SeriesRecords_TitleKey" ON "SeriesRecords" ("TitleKey");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261225041034_Initial', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
ALTER TABLE "Rows" ADD "TaggedSeries" TEXT NULL;

ALTER TABLE "Rows" ADD "TaggedVolume" INTEGER NULL;

ALTER TABLE "Files" ADD "NamedAs" TEXT NULL;

ALTER TABLE "Files" ADD "Written" TEXT NULL;

ALTER TABLE "Books" ADD "Edits" TEXT NULL;

ALTER TABLE "Books" ADD "FirstPage" INTEGER NULL;

ALTER TABLE "Books" ADD "LastPage" INTEGER NULL;

ALTER TABLE "Books" ADD "PartOf" INTEGER NULL;

CREATE TABLE "Batches" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Batches" PRIMARY KEY AUTOINCREMENT,
    "Command" TEXT NOT NULL,
    "At" INTEGER NOT NULL,
    "IsUndo" INTEGER NOT NULL
);

CREATE TABLE "Changes" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Changes" PRIMARY KEY AUTOINCREMENT,
    "BatchId" INTEGER NOT NULL,
    "BookId" INTEGER NULL,
    "FileId" INTEGER NULL,
    "Kind" TEXT NOT NULL,
    "State" TEXT NOT NULL,
    "Path" TEXT NOT NULL,
    "Target" TEXT NOT NULL,
    "Draft" TEXT NOT NULL,
    "Expected" TEXT NULL,
    "Restore" TEXT NULL,
    "OldTime" INTEGER NULL,
    "Before" TEXT NOT NULL,
    "After" TEXT NOT NULL,
    "Undoes" INTEGER NULL,
    CONSTRAINT "FK_Changes_Batches_BatchId" FOREIGN KEY ("BatchId") REFERENCES "Batches" ("Id") ON DELETE CASCADE
);

CREATE INDEX "IX_Books_PartOf" ON "Books" ("PartOf");

CREATE INDEX "IX_Changes_BatchId" ON "Changes" ("BatchId");

CREATE INDEX "IX_Changes_State" ON "Changes" ("State");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261225052230_Journal', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
ALTER TABLE "SeriesRecords" ADD "IsGone" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "SeriesRecords" ADD "IsListStale" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "SeriesRecords" ADD "ListedAt" INTEGER NULL;

ALTER TABLE "SeriesRecords" ADD "Picks" TEXT NULL;

ALTER TABLE "SeriesRecords" ADD "Source" TEXT NOT NULL DEFAULT 'metron';

ALTER TABLE "Rows" ADD "HasLinkConflict" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "Rows" ADD "Kind" TEXT NOT NULL DEFAULT 'Comics';

ALTER TABLE "Rows" ADD "WantsCreditsOf" TEXT NOT NULL DEFAULT '';

ALTER TABLE "IssueRecords" ADD "Source" TEXT NOT NULL DEFAULT 'metron';

ALTER TABLE "Files" ADD "IsProse" INTEGER NULL;

ALTER TABLE "Books" ADD "AskedOf" TEXT NOT NULL DEFAULT '';

CREATE TABLE "Identities" (
    "BookId" INTEGER NOT NULL,
    "Id" TEXT NOT NULL,
    "Source" TEXT NOT NULL,
    "Kind" TEXT NOT NULL,
    "TaggedOn" TEXT NULL,
    CONSTRAINT "PK_Identities" PRIMARY KEY ("BookId", "Id"),
    CONSTRAINT "FK_Identities_Rows_BookId" FOREIGN KEY ("BookId") REFERENCES "Rows" ("Id") ON DELETE CASCADE
);

CREATE TABLE "Links" (
    "From" TEXT NOT NULL,
    "To" TEXT NOT NULL,
    "Basis" TEXT NOT NULL,
    "Reason" TEXT NULL,
    "Place" INTEGER NOT NULL,
    CONSTRAINT "PK_Links" PRIMARY KEY ("From", "To", "Basis")
);

CREATE TABLE "Lookups" (
    "Id" TEXT NOT NULL,
    "Source" TEXT NOT NULL,
    "At" INTEGER NOT NULL,
    "WasFound" INTEGER NOT NULL,
    CONSTRAINT "PK_Lookups" PRIMARY KEY ("Id", "Source")
);

CREATE TABLE "Mirrors" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_Mirrors" PRIMARY KEY,
    "Name" TEXT NOT NULL,
    "IsChosen" INTEGER NOT NULL,
    "Publisher" TEXT NULL,
    "ListedAt" INTEGER NULL
);

CREATE TABLE "Preferences" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Preferences" PRIMARY KEY AUTOINCREMENT,
    "Order" TEXT NOT NULL
);

CREATE INDEX "IX_Identities_Id" ON "Identities" ("Id");

CREATE INDEX "IX_Identities_TaggedOn" ON "Identities" ("TaggedOn");

CREATE INDEX "IX_Links_Basis" ON "Links" ("Basis") WHERE "Basis" = 'Denied';

CREATE INDEX "IX_Links_To" ON "Links" ("To");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261225095303_Sources', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
CREATE TABLE "AccountItems" (
    "Id" TEXT NOT NULL,
    "List" TEXT NOT NULL,
    "Item" TEXT NOT NULL,
    "IsWanted" INTEGER NOT NULL,
    "WasThere" INTEGER NOT NULL,
    CONSTRAINT "PK_AccountItems" PRIMARY KEY ("Id", "List")
);

CREATE TABLE "Lists" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Lists" PRIMARY KEY AUTOINCREMENT,
    "Origin" TEXT NULL,
    "List" TEXT NOT NULL
);

CREATE TABLE "PageMarks" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_PageMarks" PRIMARY KEY AUTOINCREMENT,
    "BookId" INTEGER NOT NULL,
    "FileId" INTEGER NULL,
    "Kind" TEXT NOT NULL,
    "Page" INTEGER NOT NULL,
    "Pages" INTEGER NOT NULL,
    "IsFinished" INTEGER NOT NULL,
    "Note" TEXT NULL,
    "At" INTEGER NOT NULL,
    CONSTRAINT "FK_PageMarks_Books_BookId" FOREIGN KEY ("BookId") REFERENCES "Books" ("Id") ON DELETE CASCADE
);

CREATE TABLE "Reads" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Reads" PRIMARY KEY AUTOINCREMENT,
    "BookId" INTEGER NULL,
    "FileId" INTEGER NULL,
    "IssueId" TEXT NULL,
    "At" INTEGER NULL,
    "Origin" TEXT NOT NULL,
    "Standing" TEXT NOT NULL,
    "WithdrawnAt" INTEGER NULL,
    CONSTRAINT "FK_Reads_Books_BookId" FOREIGN KEY ("BookId") REFERENCES "Books" ("Id") ON DELETE CASCADE
);

CREATE TABLE "ServedFiles" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_ServedFiles" PRIMARY KEY AUTOINCREMENT,
    "Server" TEXT NOT NULL,
    "Key" TEXT NOT NULL,
    "FileId" INTEGER NULL,
    "KnownAs" TEXT NULL,
    "Book" TEXT NOT NULL,
    "IsListed" INTEGER NOT NULL,
    CONSTRAINT "FK_ServedFiles_Files_FileId" FOREIGN KEY ("FileId") REFERENCES "Files" ("Id") ON DELETE SET NULL
);

CREATE TABLE "Trackers" (
    "Name" TEXT NOT NULL CONSTRAINT "PK_Trackers" PRIMARY KEY,
    "Kind" TEXT NOT NULL,
    "IsConnected" INTEGER NOT NULL,
    "ImportedAt" INTEGER NULL,
    "ImportedAs" TEXT NULL,
    "MustImportFirst" INTEGER NOT NULL,
    "WasWarnedOf" INTEGER NOT NULL,
    "LibrariesToScan" TEXT NOT NULL
);

CREATE TABLE "Outbox" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Outbox" PRIMARY KEY AUTOINCREMENT,
    "Tracker" TEXT NOT NULL,
    "Kind" TEXT NOT NULL,
    "ReadId" INTEGER NULL,
    "BookId" INTEGER NULL,
    "IssueId" TEXT NULL,
    "Rating" INTEGER NULL,
    "Replaces" INTEGER NULL,
    "State" TEXT NOT NULL,
    "Reason" TEXT NULL,
    "ChangedAt" INTEGER NOT NULL,
    "Attempts" INTEGER NOT NULL,
    "SentAs" TEXT NULL,
    "DatedAs" INTEGER NULL,
    CONSTRAINT "FK_Outbox_Books_BookId" FOREIGN KEY ("BookId") REFERENCES "Books" ("Id") ON DELETE CASCADE,
    CONSTRAINT "FK_Outbox_Reads_ReadId" FOREIGN KEY ("ReadId") REFERENCES "Reads" ("Id") ON DELETE CASCADE
);

CREATE INDEX "IX_Terms_Field_Value_BookId" ON "Terms" ("Field", "Value", "BookId");

CREATE INDEX "IX_Rows_Shelf" ON "Rows" ("SeriesKey", "SeriesYear", "VolumePosition", "NumberPosition", "NumberKey", "FoldedPath", "Words", "Year", "Status", "Read", "Rating");

CREATE INDEX "IX_Outbox_BookId" ON "Outbox" ("BookId");

CREATE INDEX "IX_Outbox_ReadId" ON "Outbox" ("ReadId");

CREATE INDEX "IX_Outbox_SentAs" ON "Outbox" ("SentAs");

CREATE INDEX "IX_Outbox_Tracker_State" ON "Outbox" ("Tracker", "State");

CREATE INDEX "IX_PageMarks_BookId" ON "PageMarks" ("BookId");

CREATE INDEX "IX_Reads_BookId" ON "Reads" ("BookId");

CREATE INDEX "IX_Reads_IssueId" ON "Reads" ("IssueId");

CREATE INDEX "IX_ServedFiles_FileId" ON "ServedFiles" ("FileId");

CREATE INDEX "IX_ServedFiles_Key" ON "ServedFiles" ("Key");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261225192859_Reading', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
ALTER TABLE "Roots" ADD "HoldsOnlyDownloads" INTEGER NOT NULL DEFAULT 0;

CREATE TABLE "Downloads" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Downloads" PRIMARY KEY AUTOINCREMENT,
    "Options" TEXT NOT NULL,
    "Title" TEXT NOT NULL,
    "State" TEXT NOT NULL,
    "Problem" TEXT NULL,
    "IsFollowed" INTEGER NOT NULL,
    "RanAt" INTEGER NOT NULL,
    "Chapters" INTEGER NOT NULL,
    "Memory" TEXT NOT NULL
);

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261229035309_Downloads', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
ALTER TABLE "Files" ADD "KeyedAt" INTEGER NULL;

ALTER TABLE "Books" ADD "Frames" TEXT NULL;

CREATE TABLE "DevicePositions" (
    "Document" TEXT NOT NULL CONSTRAINT "PK_DevicePositions" PRIMARY KEY,
    "Progress" TEXT NOT NULL,
    "Percentage" REAL NOT NULL,
    "Device" TEXT NOT NULL,
    "DeviceId" TEXT NOT NULL,
    "At" INTEGER NOT NULL,
    "IsWaiting" INTEGER NOT NULL
);

CREATE TABLE "DocumentKeys" (
    "Key" TEXT NOT NULL,
    "BookId" INTEGER NOT NULL,
    CONSTRAINT "PK_DocumentKeys" PRIMARY KEY ("Key", "BookId"),
    CONSTRAINT "FK_DocumentKeys_Books_BookId" FOREIGN KEY ("BookId") REFERENCES "Books" ("Id") ON DELETE CASCADE
);

CREATE INDEX "IX_DocumentKeys_BookId" ON "DocumentKeys" ("BookId");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261229042301_Serving', '10.0.15');

COMMIT;

BEGIN TRANSACTION;
DROP INDEX "IX_Files_RootId";

CREATE INDEX "IX_Rows_HasLinkConflict" ON "Rows" ("HasLinkConflict") WHERE "HasLinkConflict";

CREATE INDEX "IX_IssueRecords_Id_Source" ON "IssueRecords" ("Id", "Source") WHERE NOT "HasCurrentDetails" AND NOT "IsGone";

CREATE INDEX "IX_Files_Presence" ON "Files" ("Presence") WHERE "TagProblem" IS NOT NULL;

CREATE INDEX "IX_Files_RootId_Presence" ON "Files" ("RootId", "Presence");

CREATE INDEX "IX_Books_CoverAgrees" ON "Books" ("CoverAgrees");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261229173757_Indexes', '10.0.15');

COMMIT;

