CREATE TABLE "__EFMigrationsHistory" (
    "MigrationId" TEXT NOT NULL CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY,
    "ProductVersion" TEXT NOT NULL
);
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
, "Edits" TEXT NULL, "FirstPage" INTEGER NULL, "LastPage" INTEGER NULL, "PartOf" INTEGER NULL, "AskedOf" TEXT NOT NULL DEFAULT '', "Frames" TEXT NULL);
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
, "Source" TEXT NOT NULL DEFAULT 'metron');
CREATE TABLE "Roots" (
    "Id" INTEGER NOT NULL CONSTRAINT "PK_Roots" PRIMARY KEY AUTOINCREMENT,
    "Path" TEXT NOT NULL,
    "Kind" TEXT NOT NULL,
    "Language" TEXT NULL,
    "IsReadOnly" INTEGER NOT NULL,
    "Exclusions" TEXT NOT NULL
, "HoldsOnlyDownloads" INTEGER NOT NULL DEFAULT 0);
CREATE TABLE "SeriesRecords" (
    "Id" TEXT NOT NULL CONSTRAINT "PK_SeriesRecords" PRIMARY KEY,
    "TitleKey" TEXT NOT NULL,
    "Series" TEXT NOT NULL,
    "HasDetails" INTEGER NOT NULL
, "IsGone" INTEGER NOT NULL DEFAULT 0, "IsListStale" INTEGER NOT NULL DEFAULT 0, "ListedAt" INTEGER NULL, "Picks" TEXT NULL, "Source" TEXT NOT NULL DEFAULT 'metron');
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
    "VolumePosition" REAL NULL, "TaggedSeries" TEXT NULL, "TaggedVolume" INTEGER NULL, "HasLinkConflict" INTEGER NOT NULL DEFAULT 0, "Kind" TEXT NOT NULL DEFAULT 'Comics', "WantsCreditsOf" TEXT NOT NULL DEFAULT '',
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
    "Covers" TEXT NULL, "NamedAs" TEXT NULL, "Written" TEXT NULL, "IsProse" INTEGER NULL, "KeyedAt" INTEGER NULL,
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
CREATE INDEX "IX_IssueRecords_SeriesId" ON "IssueRecords" ("SeriesId");
CREATE INDEX "IX_RememberedSeries_RootId" ON "RememberedSeries" ("RootId");
CREATE UNIQUE INDEX "IX_Roots_Path" ON "Roots" ("Path");
CREATE INDEX "IX_Rows_ComposedPath" ON "Rows" ("ComposedPath");
CREATE INDEX "IX_Rows_Status" ON "Rows" ("Status");
CREATE INDEX "IX_SeriesRecords_TitleKey" ON "SeriesRecords" ("TitleKey");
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
CREATE INDEX "IX_Rows_HasLinkConflict" ON "Rows" ("HasLinkConflict") WHERE "HasLinkConflict";
CREATE INDEX "IX_IssueRecords_Id_Source" ON "IssueRecords" ("Id", "Source") WHERE NOT "HasCurrentDetails" AND NOT "IsGone";
CREATE INDEX "IX_Files_Presence" ON "Files" ("Presence") WHERE "TagProblem" IS NOT NULL;
CREATE INDEX "IX_Files_RootId_Presence" ON "Files" ("RootId", "Presence");
CREATE INDEX "IX_Books_CoverAgrees" ON "Books" ("CoverAgrees");
DELETE FROM "AccountItems";
INSERT INTO "AccountItems" VALUES ('metron:1002', 'Collection', '{"id":"metron:1002","label":"Tin Harbor (1984) #1","key":1,"seriesId":"metron:series:1001","isInPrint":false,"rating":4,"isRead":true,"reads":[]}', 1, 1);
INSERT INTO "AccountItems" VALUES ('metron:series:1001', 'PullList', '{"id":"metron:series:1001","label":"Tin Harbor (1984)","isInPrint":false,"isRead":false,"reads":[]}', 1, 1);
INSERT INTO "AccountItems" VALUES ('metron:1003', 'Collection', '{"id":"metron:1003","label":"Tin Harbor (1984) #2","key":2,"seriesId":"metron:series:1001","isInPrint":false,"rating":3,"isRead":false,"reads":[]}', 1, 1);
INSERT INTO "AccountItems" VALUES ('metron:1004', 'Collection', '{"id":"metron:1004","label":"Tin Harbor (1984) #3","key":3,"seriesId":"metron:series:1001","isInPrint":false,"isRead":false,"reads":[]}', 1, 1);
DELETE FROM "Answers";
INSERT INTO "Answers" VALUES ('metron issues {"SeriesWords":"moth","Number":"2"} 1', '{"series":[],"issues":[],"subjects":[],"gone":[],"total":0,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron series {"Words":"moth"} 1', '{"series":[],"issues":[],"subjects":[],"gone":[],"total":0,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron issues {"SeriesWords":"mot","Number":"2"} 1', '{"series":[],"issues":[],"subjects":[],"gone":[],"total":0,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron series {"Words":"mot"} 1', '{"series":[],"issues":[],"subjects":[],"gone":[],"total":0,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron issues {"SeriesWords":"tin harbor"} 1', '{"series":[{"id":"metron:series:1001","name":"Tin Harbor","yearBegan":1984,"volume":1,"isCollection":false,"otherNames":[],"links":[]}],"issues":[{"id":"metron:1002","seriesId":"metron:series:1001","number":"1","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-04","cover":"8a0433573ee079be","coverUrl":"https://static.metron.example/media/issue/1002.jpg","links":[]},{"id":"metron:1003","seriesId":"metron:series:1001","number":"2","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-05","cover":"dd5ec4b8283b68c6","coverUrl":"https://static.metron.example/media/issue/1003.jpg","links":[]},{"id":"metron:1004","seriesId":"metron:series:1001","number":"3","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-06","cover":"b69ba73e0622615d","coverUrl":"https://static.metron.example/media/issue/1004.jpg","links":[]},{"id":"metron:1005","seriesId":"metron:series:1001","number":"4","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-07","cover":"e9dfeb590410a4f4","coverUrl":"https://static.metron.example/media/issue/1005.jpg","links":[]},{"id":"metron:1006","seriesId":"metron:series:1001","number":"5","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-08","cover":"df33899686af14e0","coverUrl":"https://static.metron.example/media/issue/1006.jpg","links":[]},{"id":"metron:1007","seriesId":"metron:series:1001","number":"6","modified":"2025-01-15T09:30:00-05:00","coverDate":"2026-07-11","cover":"8e0b182959ee0bfd","coverUrl":"https://static.metron.example/media/issue/1007.jpg","links":[]}],"subjects":[],"gone":[],"total":6,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron issues {"SeriesWords":"salt choir","Number":"1"} 1', '{"series":[{"id":"metron:series:1008","name":"Salt Choir","yearBegan":1990,"volume":1,"isCollection":false,"otherNames":[],"links":[]},{"id":"metron:series:1011","name":"Salt Choir","yearBegan":2005,"volume":2,"isCollection":false,"otherNames":[],"links":[]}],"issues":[{"id":"metron:1009","seriesId":"metron:series:1008","number":"1","modified":"2025-01-15T09:30:00-05:00","coverDate":"1990-04","cover":"87ae46c6b3ee8303","coverUrl":"https://static.metron.example/media/issue/1009.jpg","links":[]},{"id":"metron:1012","seriesId":"metron:series:1011","number":"1","modified":"2025-01-15T09:30:00-05:00","coverDate":"2005-04","cover":"fb274801e455f527","coverUrl":"https://static.metron.example/media/issue/1012.jpg","links":[]}],"subjects":[],"gone":[],"total":2,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron issues {"SeriesWords":"sketche"} 1', '{"series":[],"issues":[],"subjects":[],"gone":[],"total":0,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron issues {"SeriesWords":"ske che"} 1', '{"series":[],"issues":[],"subjects":[],"gone":[],"total":0,"hasMore":false,"servedAt":"2026-06-01T12:00:00+00:00"}', 1780315200000);
INSERT INTO "Answers" VALUES ('metron issues {"SeriesId":1008} 1', '{"series":[{"id":"metron:series:1008","name":"Salt Choir","yearBegan":1990,"volume":1,"isCollection":false,"otherNames":[],"links":[]}],"issues":[{"id":"metron:1009","seriesId":"metron:series:1008","number":"1","modified":"2025-01-15T09:30:00-05:00","coverDate":"1990-04","cover":"87ae46c6b3ee8303","coverUrl":"https://static.metron.example/media/issue/1009.jpg","links":[]},{"id":"metron:1010","seriesId":"metron:series:1008","number":"2","modified":"2025-01-15T09:30:00-05:00","coverDate":"1990-05","cover":"daf289cfa20852af","coverUrl":"https://static.metron.example/media/issue/1010.jpg","links":[]}],"subjects":[],"gone":[],"total":2,"hasMore":false,"servedAt":"2026-06-01T12:01:00+00:00"}', 1780315260000);
DELETE FROM "Batches";
INSERT INTO "Batches" VALUES (1, 'link', 1780315200000, 0);
INSERT INTO "Batches" VALUES (2, 'link', 1780315200000, 0);
INSERT INTO "Batches" VALUES (3, 'unlink', 1780315200000, 0);
INSERT INTO "Batches" VALUES (4, 'pick series', 1780315200000, 0);
INSERT INTO "Batches" VALUES (5, 'unmatch', 1780315200000, 0);
INSERT INTO "Batches" VALUES (6, 'match --as metron:1003', 1780315200000, 0);
INSERT INTO "Batches" VALUES (7, 'ignore', 1780315200000, 0);
INSERT INTO "Batches" VALUES (8, 'edit title, tag, box', 1780315200000, 0);
INSERT INTO "Batches" VALUES (9, 'merge', 1780315200000, 0);
INSERT INTO "Batches" VALUES (10, 'split', 1780315200000, 0);
INSERT INTO "Batches" VALUES (11, 'read', 1780315200000, 0);
INSERT INTO "Batches" VALUES (12, 'read', 1780315200000, 0);
INSERT INTO "Batches" VALUES (13, 'unread', 1780315200000, 0);
INSERT INTO "Batches" VALUES (14, 'rate', 1780315200000, 0);
INSERT INTO "Batches" VALUES (15, 'bookmark', 1780315200000, 0);
INSERT INTO "Batches" VALUES (16, 'make', 1780315260000, 0);
INSERT INTO "Batches" VALUES (17, 'send', 1780315260000, 0);
INSERT INTO "Batches" VALUES (18, 'convert', 1780315260000, 0);
INSERT INTO "Batches" VALUES (19, 'write', 1780315260000, 0);
INSERT INTO "Batches" VALUES (20, 'organize', 1780315260000, 0);
INSERT INTO "Batches" VALUES (21, 'remove', 1780315260000, 0);
INSERT INTO "Batches" VALUES (22, 'edit title', 1780315260000, 0);
INSERT INTO "Batches" VALUES (23, 'undo 22 (edit title)', 1780315260000, 1);
INSERT INTO "Batches" VALUES (24, 'match --as metron:series:1008', 1780315260000, 0);
INSERT INTO "Batches" VALUES (25, 'unmatch', 1780315260000, 0);
INSERT INTO "Batches" VALUES (26, 'read', 1780315260000, 0);
INSERT INTO "Batches" VALUES (27, 'import', 1780315260000, 0);
INSERT INTO "Batches" VALUES (28, 'frames', 1780315260000, 0);
INSERT INTO "Batches" VALUES (29, 'read', 1780315260000, 0);
DELETE FROM "Books";
INSERT INTO "Books" VALUES (1, 'moth', 'Unmatched', NULL, NULL, NULL, '{"suggestions":[],"remarks":[]}', 1780401600000, 1, NULL, NULL, NULL, NULL, '[metron]', NULL);
INSERT INTO "Books" VALUES (2, 'moth', 'Unmatched', NULL, NULL, NULL, '{"suggestions":[],"remarks":[]}', 1780401600000, 1, NULL, NULL, NULL, NULL, '[metron]', NULL);
INSERT INTO "Books" VALUES (3, 'moth', 'Matched', 'metron:1010', 'metron:series:1008', NULL, '{"suggestions":[{"series":"metron:series:1008","seriesLabel":"Salt Choir (1990)","issue":"metron:1010","label":"Salt Choir (1990) #2","evidence":[{"kind":"Decision","points":100,"text":"you chose this series","force":"Proof"},{"kind":"Number","points":20,"text":"same number","force":"Ordinary"}]}],"remarks":[]}', NULL, 0, NULL, NULL, NULL, NULL, '', NULL);
INSERT INTO "Books" VALUES (4, 'saltchoir', 'Review', NULL, NULL, NULL, '{"suggestions":[{"series":"metron:series:1008","seriesLabel":"Salt Choir (1990)","issue":"metron:1009","label":"Salt Choir (1990) #1","evidence":[{"kind":"Title","points":30,"text":"same title","force":"Ordinary"},{"kind":"Number","points":20,"text":"same number","force":"Ordinary"}]},{"series":"metron:series:1011","seriesLabel":"Salt Choir (2005)","issue":"metron:1012","label":"Salt Choir (2005) #1","evidence":[{"kind":"Title","points":30,"text":"same title","force":"Ordinary"},{"kind":"Number","points":20,"text":"same number","force":"Ordinary"}]}],"remarks":[]}', 1780401600000, 1, NULL, NULL, NULL, NULL, '[metron]', NULL);
INSERT INTO "Books" VALUES (5, 'sketches', 'Unmatched', NULL, NULL, NULL, '{"suggestions":[],"remarks":[]}', 1780401600000, 1, NULL, NULL, NULL, NULL, '[metron]', NULL);
INSERT INTO "Books" VALUES (6, 'tinharbor', 'Matched', 'metron:1002', 'metron:series:1001', 1, '{"suggestions":[{"series":"metron:series:1001","seriesLabel":"Tin Harbor (1984)","issue":"metron:1002","label":"Tin Harbor (1984) #1","evidence":[{"kind":"Title","points":30,"text":"same title","force":"Ordinary"},{"kind":"Number","points":20,"text":"same number","force":"Ordinary"},{"kind":"Year","points":25,"text":"same year","force":"Ordinary"},{"kind":"Cover","points":45,"text":"same cover (0 bits off)","force":"Proof"},{"kind":"Title","points":10,"text":"no other series found has this title","force":"Ordinary"},{"kind":"Siblings","points":30,"text":"2 siblings are proven to be of this series","force":"Proof"}]}],"remarks":[]}', NULL, 0, '{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Ebb"],"inFile":false},"Rating":{"added":[],"removed":[],"set":["4"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}}', NULL, NULL, NULL, '', NULL);
INSERT INTO "Books" VALUES (7, 'tinharbor', 'Matched', 'metron:1003', 'metron:series:1001', NULL, '{"suggestions":[{"series":"metron:series:1001","seriesLabel":"Tin Harbor (1984)","issue":"metron:1003","label":"Tin Harbor (1984) #2","evidence":[{"kind":"Decision","points":100,"text":"you chose this issue","force":"Proof"}]}],"remarks":[]}', NULL, 0, '{"fields":{"Rating":{"added":[],"removed":[],"set":["3"],"inFile":false}}}', NULL, NULL, NULL, '', '{"pages":{"1":[{"x":0,"y":0,"width":0.5,"height":1,"seconds":2}]}}');
INSERT INTO "Books" VALUES (8, 'tinharbor', 'Unmatched', NULL, NULL, NULL, NULL, NULL, 1, NULL, NULL, NULL, NULL, '', NULL);
INSERT INTO "Books" VALUES (9, 'torn', 'Waiting', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, '', NULL);
INSERT INTO "Books" VALUES (10, 'tinharbor', 'Waiting', NULL, NULL, NULL, NULL, NULL, 0, NULL, 1, 2, 8, '', NULL);
INSERT INTO "Books" VALUES (11, 'tinharbor', 'Waiting', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, '', NULL);
INSERT INTO "Books" VALUES (12, 'lamp', 'Waiting', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, '', NULL);
INSERT INTO "Books" VALUES (13, 'tinharbor', 'Waiting', NULL, NULL, NULL, NULL, NULL, 0, NULL, NULL, NULL, NULL, '', NULL);
DELETE FROM "Changes";
INSERT INTO "Changes" VALUES (1, 1, NULL, NULL, 'Decision', 'Done', 'metron:1002 (Tin Harbor (1984) #1) and gcd:77 (not in the catalog) are the same', 'metron:1002 (Tin Harbor (1984) #1) and gcd:77 (not in the catalog) are the same', '', NULL, NULL, NULL, '{"reopens":false,"links":{"added":[],"removed":[{"from":"metron:1002","to":"gcd:77","basis":"Decided","reason":"you linked them"}]}}', '{"reopens":false,"links":{"added":[{"from":"metron:1002","to":"gcd:77","basis":"Decided","reason":"you linked them"}],"removed":[]}}', NULL);
INSERT INTO "Changes" VALUES (2, 2, NULL, NULL, 'Decision', 'Done', 'metron:1002 (Tin Harbor (1984) #1) and gcd:78 (not in the catalog) are the same', 'metron:1002 (Tin Harbor (1984) #1) and gcd:78 (not in the catalog) are the same', '', NULL, NULL, NULL, '{"reopens":false,"links":{"added":[{"from":"metron:1002","to":"gcd:77","basis":"Decided","reason":"you linked them"}],"removed":[{"from":"metron:1002","to":"gcd:78","basis":"Decided","reason":"you linked them"}]}}', '{"reopens":false,"links":{"added":[{"from":"metron:1002","to":"gcd:78","basis":"Decided","reason":"you linked them"}],"removed":[{"from":"metron:1002","to":"gcd:77","basis":"Decided","reason":"you linked them"}]}}', NULL);
INSERT INTO "Changes" VALUES (3, 3, NULL, NULL, 'Decision', 'Done', 'metron:1002 and gcd:78 are not the same', 'metron:1002 and gcd:78 are not the same', '', NULL, NULL, NULL, '{"reopens":false,"links":{"added":[{"from":"metron:1002","to":"gcd:78","basis":"Decided","reason":"you linked them"}],"removed":[{"from":"metron:1002","to":"gcd:78","basis":"Denied","reason":"you said that they are not the same"}]}}', '{"reopens":false,"links":{"added":[{"from":"metron:1002","to":"gcd:78","basis":"Denied","reason":"you said that they are not the same"}],"removed":[{"from":"metron:1002","to":"gcd:78","basis":"Decided","reason":"you linked them"}]}}', NULL);
INSERT INTO "Changes" VALUES (4, 4, 6, 6, 'Decision', 'Done', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '', NULL, NULL, NULL, '{"edits":{"fields":{}},"reopens":false}', '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"}}},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (5, 5, 7, NULL, 'Decision', 'Done', '', '', '', NULL, NULL, NULL, '{"match":{"status":"Matched","decisions":[],"remembered":[],"issueId":"metron:1003","seriesId":"metron:series:1001","coverAgrees":true,"findings":{"suggestions":[{"series":"metron:series:1001","seriesLabel":"Tin Harbor (1984)","issue":"metron:1003","label":"Tin Harbor (1984) #2","evidence":[{"kind":"Title","points":30,"text":"same title","force":"Ordinary"},{"kind":"Number","points":20,"text":"same number","force":"Ordinary"},{"kind":"Year","points":25,"text":"same year","force":"Ordinary"},{"kind":"Cover","points":45,"text":"same cover (0 bits off)","force":"Proof"},{"kind":"Title","points":10,"text":"no other series found has this title","force":"Ordinary"},{"kind":"Siblings","points":30,"text":"2 siblings are proven to be of this series","force":"Proof"}]}],"remarks":[]}},"reopens":false}', '{"match":{"status":"Unmatched","decisions":[{"kind":"IsNotIssue","target":"metron:1003"}],"remembered":[]},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (6, 6, 7, NULL, 'Decision', 'Done', '', '', '', NULL, NULL, NULL, '{"match":{"status":"Unmatched","decisions":[{"kind":"IsNotIssue","target":"metron:1003"}],"remembered":[]},"reopens":false}', '{"match":{"status":"Matched","decisions":[{"kind":"IsIssue","target":"metron:1003"}],"remembered":[],"issueId":"metron:1003","seriesId":"metron:series:1001","findings":{"suggestions":[{"series":"metron:series:1001","seriesLabel":"Tin Harbor (1984)","issue":"metron:1003","label":"Tin Harbor (1984) #2","evidence":[{"kind":"Decision","points":100,"text":"you chose this issue","force":"Proof"}]}],"remarks":[]}},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (7, 7, 5, NULL, 'Decision', 'Done', '', '', '', NULL, NULL, NULL, '{"match":{"status":"Unmatched","decisions":[],"remembered":[],"findings":{"suggestions":[],"remarks":[]}},"reopens":false}', '{"match":{"status":"Unmatched","decisions":[{"kind":"Ignore"}],"remembered":[],"findings":{"suggestions":[],"remarks":[]}},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (8, 8, 6, 6, 'Decision', 'Done', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '', NULL, NULL, NULL, '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"}}},"reopens":false}', '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Ebb"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (9, 9, 2, 2, 'Decision', 'Done', '{bench}/Comics/Moth 1.cbz', '{bench}/Comics/Moth 1.cbz', '', NULL, NULL, NULL, '{"owner":2,"reopens":false}', '{"owner":1,"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (10, 10, 10, 8, 'Decision', 'Done', '{bench}/Comics/Tin Harbor 3 (1984).cbz', '', '', NULL, NULL, NULL, '{"isPart":false,"reopens":false}', '{"isPart":true,"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (11, 11, 6, NULL, 'Decision', 'Done', 'Tin Harbor (1984) #1', '', '', NULL, NULL, NULL, '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Ebb"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}},"reopens":false,"reading":{"reads":[{"at":"2020-02-02T12:00:00+00:00","origin":"user","standing":"Withdrawn"}],"marked":[],"unmarked":[],"isRestored":false}}', '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Ebb"],"inFile":false},"Rating":{"added":[],"removed":[],"set":["4"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}},"reopens":false,"reading":{"reads":[{"at":"2020-02-02T12:00:00+00:00","origin":"user","standing":"Stands"}],"marked":[],"unmarked":[],"isRestored":false}}', NULL);
INSERT INTO "Changes" VALUES (12, 12, 8, NULL, 'Decision', 'Done', 'Tin Harbor (1984) #3', '', '', NULL, NULL, NULL, '{"reopens":false,"reading":{"reads":[{"at":"2026-06-01T12:00:00+00:00","origin":"user","standing":"Withdrawn"}],"marked":[],"unmarked":[],"isRestored":false}}', '{"reopens":false,"reading":{"reads":[{"at":"2026-06-01T12:00:00+00:00","origin":"user","standing":"Stands"}],"marked":[],"unmarked":[],"isRestored":false}}', NULL);
INSERT INTO "Changes" VALUES (13, 13, 8, NULL, 'Decision', 'Done', 'Tin Harbor (1984) #3', '', '', NULL, NULL, NULL, '{"reopens":false,"reading":{"reads":[{"at":"2026-06-01T12:00:00+00:00","origin":"user","standing":"Stands","queuedFor":["metron","komga"]}],"marked":[],"unmarked":[],"isRestored":false}}', '{"reopens":false,"reading":{"reads":[{"at":"2026-06-01T12:00:00+00:00","origin":"user","standing":"Withdrawn"}],"marked":[],"unmarked":[],"isRestored":false}}', NULL);
INSERT INTO "Changes" VALUES (14, 14, 7, NULL, 'Decision', 'Done', 'Tin Harbor (1984) #2', '', '', NULL, NULL, NULL, '{"edits":{"fields":{}},"reopens":false,"reading":{"reads":[],"marked":[],"unmarked":[],"isRestored":false}}', '{"edits":{"fields":{"Rating":{"added":[],"removed":[],"set":["3"],"inFile":false}}},"reopens":false,"reading":{"reads":[],"marked":[],"unmarked":[],"isRestored":false}}', NULL);
INSERT INTO "Changes" VALUES (15, 15, 7, NULL, 'Decision', 'Done', 'Tin Harbor (1984) #2', '', '', NULL, NULL, NULL, '{"reopens":false,"reading":{"reads":[],"marked":[],"unmarked":[{"kind":"Bookmark","page":1,"pages":3,"at":"2026-06-01T12:00:00+00:00","isFinished":false,"note":"Lamp"}],"isRestored":false}}', '{"reopens":false,"reading":{"reads":[],"marked":[{"kind":"Bookmark","page":1,"pages":3,"at":"2026-06-01T12:00:00+00:00","isFinished":false,"note":"Lamp"}],"unmarked":[],"isRestored":false}}', NULL);
INSERT INTO "Changes" VALUES (16, 16, NULL, NULL, 'Create', 'Done', '{bench}/Essays', '{bench}/Made/Ebb.epub', '{bench}/Made/.metasync-7ad2b2c161ee4426a6b5fb908702b560.tmp', 'a925251eac8113ae82390f8aa2b2268b', NULL, NULL, '{"reopens":false}', '{"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (17, 17, 6, NULL, 'Create', 'Done', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '{bench}/Device/Books/Tin Harbor (1984)/Tin Harbor 1 (1984).cbz', '{bench}/Device/Books/Tin Harbor (1984)/.metasync-895e882a2ac04e739f6bc17a9eb4f88d.tmp', '0224a4001853a3c5f0d7da378084677f', NULL, NULL, '{"reopens":false}', '{"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (18, 18, 3, 11, 'Create', 'Done', '{bench}/Comics/Moth 2.cbt', '{bench}/Comics/Moth 2.cbz', '{bench}/Comics/.metasync-4e48e8363ec54e1ebc724d5a15426c7a.tmp', '35ea7a814a9974b01f55cafd3c670f4f', NULL, NULL, '{"place":{"rootId":1,"path":"Moth 2.cbz","presence":"Removed"},"reopens":false}', '{"place":{"rootId":1,"path":"Moth 2.cbz","presence":"Present"},"tagging":{"managed":[]},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (19, 18, 3, 3, 'Remove', 'Done', '{bench}/Comics/Moth 2.cbt', '{bench}/home/state/trash/fb935785ae24/Moth 2.cbt', '{bench}/home/state/trash/fb935785ae24/.metasync-e66bc9b12e434ad5ba4d0d8b86602050.tmp', '7168/639343815711560338', NULL, NULL, '{"place":{"rootId":1,"path":"Moth 2.cbt","presence":"Present"},"reopens":false}', '{"place":{"rootId":1,"path":"Moth 2.cbt","presence":"Removed"},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (20, 19, 6, 6, 'Write', 'Done', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '{bench}/Comics/.metasync-d4e56155a8e04811aa302dc4a00b0f7a.tmp', '385b77716e14c979f479d3fe047b4829', '{"pieces":[{"offset":0,"length":1635},{"offset":0,"length":324,"bytes":"UEsDBBQAAAAAAEUzIV7JUq4cKQAAACkAAAANAAAAQ29taWNJbmZvLnhtbDxDb21pY0luZm8+PEdlbnJlPlNlYTwvR2VucmU+PC9Db21pY0luZm8+UEsBAhQDFAAAAAAARTMhXvXtyRaSAwAAkgMAAAcAAAAAAAAAAAAAAKSBAAAAADAwMS5wbmdQSwECFAMUAAAAAABFMyFeHgVtwzEBAAAxAQAABwAAAAAAAAAAAAAApIG3AwAAMDAyLnBuZ1BLAQIUAxQAAAAAAEUzIV4eBW3DMQEAADEBAAAHAAAAAAAAAAAAAACkgQ0FAAAwMDMucG5nUEsBAhQDFAAAAAAARTMhXslSrhwpAAAAKQAAAA0AAAAAAAAAAAAAAKSBYwYAAENvbWljSW5mby54bWxQSwUGAAAAAAQABADaAAAAtwYAAAAA"}]}', 639343815711600338, '{"tagging":{"own":{"values":{"Genre":["Sea"]},"ids":[]}},"reopens":false}', '{"tagging":{"own":{"values":{"Genre":["Sea"]},"ids":[]},"managed":["Series","SeriesYear","Volume","Format","Publisher","Language","Number","Date","Summary","Web","Writer","Title","Tag","Notes"]},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (21, 19, 7, 7, 'Write', 'Done', '{bench}/Comics/Tin Harbor 2 (1984).cbz', '{bench}/Comics/Tin Harbor 2 (1984).cbz', '{bench}/Comics/.metasync-2a3853de186547b8a9a98d0a4967923f.tmp', '4095be33046f81aa0e7af1e193f07baf', '{"pieces":[{"offset":0,"length":1635},{"offset":0,"length":324,"bytes":"UEsDBBQAAAAAAEUzIV7JUq4cKQAAACkAAAANAAAAQ29taWNJbmZvLnhtbDxDb21pY0luZm8+PEdlbnJlPlNlYTwvR2VucmU+PC9Db21pY0luZm8+UEsBAhQDFAAAAAAARTMhXnPlsDuSAwAAkgMAAAcAAAAAAAAAAAAAAKSBAAAAADAwMS5wbmdQSwECFAMUAAAAAABFMyFe7tfztDEBAAAxAQAABwAAAAAAAAAAAAAApIG3AwAAMDAyLnBuZ1BLAQIUAxQAAAAAAEUzIV7u1/O0MQEAADEBAAAHAAAAAAAAAAAAAACkgQ0FAAAwMDMucG5nUEsBAhQDFAAAAAAARTMhXslSrhwpAAAAKQAAAA0AAAAAAAAAAAAAAKSBYwYAAENvbWljSW5mby54bWxQSwUGAAAAAAQABADaAAAAtwYAAAAA"}]}', 639343815711600338, '{"tagging":{"own":{"values":{"Genre":["Sea"]},"ids":[]}},"reopens":false}', '{"tagging":{"own":{"values":{"Genre":["Sea"]},"ids":[]},"managed":["Series","SeriesYear","Volume","Format","Publisher","Language","Number","Date","Summary","Web","Notes"]},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (22, 19, 8, 8, 'Write', 'Done', '{bench}/Comics/Tin Harbor 3 (1984).cbz', '{bench}/Comics/Tin Harbor 3 (1984).cbz', '{bench}/Comics/.metasync-daf3d1a2fe364d748b6c1e057389111b.tmp', 'f5fdc162f10199eed0ad288491633dc6', '{"pieces":[{"offset":0,"length":1635},{"offset":0,"length":324,"bytes":"UEsDBBQAAAAAAEUzIV7JUq4cKQAAACkAAAANAAAAQ29taWNJbmZvLnhtbDxDb21pY0luZm8+PEdlbnJlPlNlYTwvR2VucmU+PC9Db21pY0luZm8+UEsBAhQDFAAAAAAARTMhXjJTG5OSAwAAkgMAAAcAAAAAAAAAAAAAAKSBAAAAADAwMS5wbmdQSwECFAMUAAAAAABFMyFegZtWLzEBAAAxAQAABwAAAAAAAAAAAAAApIG3AwAAMDAyLnBuZ1BLAQIUAxQAAAAAAEUzIV6Bm1YvMQEAADEBAAAHAAAAAAAAAAAAAACkgQ0FAAAwMDMucG5nUEsBAhQDFAAAAAAARTMhXslSrhwpAAAAKQAAAA0AAAAAAAAAAAAAAKSBYwYAAENvbWljSW5mby54bWxQSwUGAAAAAAQABADaAAAAtwYAAAAA"}]}', 639343815711621685, '{"tagging":{"own":{"values":{"Genre":["Sea"]},"ids":[]}},"reopens":false}', '{"tagging":{"own":{"values":{"Genre":["Sea"]},"ids":[]},"managed":["Series","SeriesYear","Volume","Format","Publisher","Language","Number","Date","Summary","Web","Notes"]},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (23, 20, 6, 6, 'Move', 'Done', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/.metasync-da1e4a98ca884075af8b587027b7263b.tmp', '3713/639343815780400338', NULL, NULL, '{"place":{"rootId":1,"path":"Tin Harbor 1 (1984).cbz","presence":"Present"},"reopens":false}', '{"place":{"rootId":1,"path":"Tin Harbor (1984)/Tin Harbor 001 (1984).cbz","presence":"Present","namedAs":"{bench}/Comics/Tin Harbor 1 (1984).cbz"},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (24, 20, 7, 7, 'Move', 'Done', '{bench}/Comics/Tin Harbor 2 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 002 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/.metasync-29ad47c684804a8e9f501331a8551983.tmp', '3180/639343815780360338', NULL, NULL, '{"place":{"rootId":1,"path":"Tin Harbor 2 (1984).cbz","presence":"Present"},"reopens":false}', '{"place":{"rootId":1,"path":"Tin Harbor (1984)/Tin Harbor 002 (1984).cbz","presence":"Present","namedAs":"{bench}/Comics/Tin Harbor 2 (1984).cbz"},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (25, 20, 8, 8, 'Move', 'Done', '{bench}/Comics/Tin Harbor 3 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 003 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/.metasync-f128e9fe50a648d38228ee620b43981d.tmp', '3180/639343815780480338', NULL, NULL, '{"place":{"rootId":1,"path":"Tin Harbor 3 (1984).cbz","presence":"Present"},"reopens":false}', '{"place":{"rootId":1,"path":"Tin Harbor (1984)/Tin Harbor 003 (1984).cbz","presence":"Present","namedAs":"{bench}/Comics/Tin Harbor 3 (1984).cbz"},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (26, 21, 5, 5, 'Remove', 'Done', '{bench}/Comics/Sketches.cbz', '{bench}/home/state/trash/6ef11b7dbdac/Sketches.cbz', '{bench}/home/state/trash/6ef11b7dbdac/.metasync-d924da8e17eb4eb29e99d58a1f09ca08.tmp', '1162/639343815711591813', NULL, NULL, '{"place":{"rootId":1,"path":"Sketches.cbz","presence":"Present"},"reopens":false}', '{"place":{"rootId":1,"path":"Sketches.cbz","presence":"Removed"},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (27, 22, 6, 6, 'Decision', 'Undone', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', '', NULL, NULL, NULL, '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Ebb"],"inFile":false},"Rating":{"added":[],"removed":[],"set":["4"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}},"reopens":false}', '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Flow"],"inFile":false},"Rating":{"added":[],"removed":[],"set":["4"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (28, 23, 6, 6, 'Decision', 'Done', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', '', NULL, NULL, NULL, '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Flow"],"inFile":false},"Rating":{"added":[],"removed":[],"set":["4"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}},"reopens":false}', '{"edits":{"fields":{"Series":{"added":[],"removed":[],"inFile":false,"from":"tags"},"Title":{"added":[],"removed":[],"set":["Ebb"],"inFile":false},"Rating":{"added":[],"removed":[],"set":["4"],"inFile":false},"Tag":{"added":["shelf:attic"],"removed":[],"inFile":false},"Custom":{"added":[],"removed":[],"set":["box=4"],"inFile":false}}},"reopens":false}', 27);
INSERT INTO "Changes" VALUES (29, 24, 3, NULL, 'Decision', 'Done', '', '', '', NULL, NULL, NULL, '{"match":{"status":"Unmatched","decisions":[],"remembered":[],"findings":{"suggestions":[],"remarks":[]}},"reopens":false}', '{"match":{"status":"Waiting","decisions":[{"kind":"IsInSeries","target":"metron:series:1008"}],"remembered":[{"seriesId":"metron:series:1008","afterBookId":11}]},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (30, 25, 8, NULL, 'Decision', 'Done', '', '', '', NULL, NULL, NULL, '{"match":{"status":"Matched","decisions":[],"remembered":[],"issueId":"metron:1004","seriesId":"metron:series:1001","coverAgrees":true,"findings":{"suggestions":[{"series":"metron:series:1001","seriesLabel":"Tin Harbor (1984)","issue":"metron:1004","label":"Tin Harbor (1984) #3","evidence":[{"kind":"Title","points":30,"text":"same title","force":"Ordinary"},{"kind":"Number","points":20,"text":"same number","force":"Ordinary"},{"kind":"Year","points":25,"text":"same year","force":"Ordinary"},{"kind":"Cover","points":45,"text":"same cover (0 bits off)","force":"Proof"},{"kind":"Title","points":10,"text":"no other series found has this title","force":"Ordinary"},{"kind":"Siblings","points":30,"text":"2 siblings are proven to be of this series","force":"Proof"}]}],"remarks":[]}},"reopens":false}', '{"match":{"status":"Unmatched","decisions":[{"kind":"IsNotIssue","target":"metron:1004"}],"remembered":[]},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (31, 26, 6, NULL, 'Decision', 'Done', 'Tin Harbor (1984) #1', '', '', NULL, NULL, NULL, '{"reopens":false,"reading":{"reads":[{"at":"2021-03-03T12:00:00+00:00","origin":"user","standing":"Withdrawn"}],"marked":[],"unmarked":[],"isRestored":false}}', '{"reopens":false,"reading":{"reads":[{"at":"2021-03-03T12:00:00+00:00","origin":"user","standing":"Stands"}],"marked":[],"unmarked":[],"isRestored":false}}', NULL);
INSERT INTO "Changes" VALUES (32, 27, 12, 12, 'Create', 'Done', '{bench}/Arrivals/Lamp.cbz', '{bench}/Comics/Lamp/Lamp.cbz', '{bench}/Comics/Lamp/.metasync-b14d884e5dfc42ec89f7d72374ba2231.tmp', '68272879cf2e6b5a41094f46d670defe', NULL, NULL, '{"place":{"rootId":1,"path":"Lamp/Lamp.cbz","presence":"Removed","namedAs":"{bench}/Arrivals/Lamp.cbz"},"reopens":false}', '{"place":{"rootId":1,"path":"Lamp/Lamp.cbz","presence":"Present","namedAs":"{bench}/Arrivals/Lamp.cbz"},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (33, 28, 7, NULL, 'Decision', 'Done', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 002 (1984).cbz', '', '', NULL, NULL, NULL, '{"frames":{"pages":{}},"reopens":false}', '{"frames":{"pages":{"1":[{"x":0,"y":0,"width":0.5,"height":1,"seconds":2}]}},"reopens":false}', NULL);
INSERT INTO "Changes" VALUES (34, 29, 7, NULL, 'Decision', 'Done', 'Tin Harbor (1984) #2', '', '', NULL, NULL, NULL, '{"reopens":false,"reading":{"reads":[{"at":"2021-04-04T12:00:00+00:00","origin":"user","standing":"Withdrawn"}],"marked":[],"unmarked":[],"isRestored":false}}', '{"reopens":false,"reading":{"reads":[{"at":"2021-04-04T12:00:00+00:00","origin":"user","standing":"Stands"}],"marked":[],"unmarked":[],"isRestored":false}}', NULL);
DELETE FROM "Cursors";
INSERT INTO "Cursors" VALUES ('metron', 1780314960000);
DELETE FROM "Decisions";
INSERT INTO "Decisions" VALUES (2, 7, 'IsIssue', 'metron:1003', 1780315200000);
INSERT INTO "Decisions" VALUES (3, 5, 'Ignore', NULL, 1780315200000);
INSERT INTO "Decisions" VALUES (4, 3, 'IsInSeries', 'metron:series:1008', 1780315260000);
INSERT INTO "Decisions" VALUES (5, 8, 'IsNotIssue', 'metron:1004', 1780315260000);
DELETE FROM "DevicePositions";
INSERT INTO "DevicePositions" VALUES ('0123', '7', 0.5, 'Reader', '', 1780315260000, 1);
DELETE FROM "DocumentKeys";
INSERT INTO "DocumentKeys" VALUES ('877039a71c825880424d0430d19673fc', 6);
INSERT INTO "DocumentKeys" VALUES ('cd03cd5c39aa1ea591b6542bf4167100', 6);
INSERT INTO "DocumentKeys" VALUES ('f64cd7dd656526a8da66dcb919152cb7', 6);
INSERT INTO "DocumentKeys" VALUES ('ee778745364344262ea3e69978ab8127', 3);
INSERT INTO "DocumentKeys" VALUES ('f254bbd284a8ead6961250bfd6402712', 3);
INSERT INTO "DocumentKeys" VALUES ('47a9b65a51135a5f68960ec3c26a15b7', 3);
INSERT INTO "DocumentKeys" VALUES ('4bcb6a9478ea3c51861ad88772e29b3c', 3);
INSERT INTO "DocumentKeys" VALUES ('23eba3a03f769ee18360002f51ec43fa', 7);
INSERT INTO "DocumentKeys" VALUES ('30e636abb1f97438cadd3f6bf3232cb4', 7);
INSERT INTO "DocumentKeys" VALUES ('c60c9249543aaea7a64b73f9a5bc5a6b', 8);
INSERT INTO "DocumentKeys" VALUES ('0c19e952be8b07faa4f9b309be072bb1', 8);
INSERT INTO "DocumentKeys" VALUES ('50f16ae29d3559557459d1b5440c6260', 6);
INSERT INTO "DocumentKeys" VALUES ('7804c059c1e82053ac10459b341d044e', 7);
INSERT INTO "DocumentKeys" VALUES ('28d19b43a4b4e65341ad1b868e8129d6', 8);
INSERT INTO "DocumentKeys" VALUES ('9f1a446918544bef0ceb03b66aa7c735', 5);
INSERT INTO "DocumentKeys" VALUES ('b45835e3be2481ae54b49257aa1ea65b', 5);
INSERT INTO "DocumentKeys" VALUES ('425994afb09f1351dce8764239e92fca', 12);
INSERT INTO "DocumentKeys" VALUES ('a465263a1ff7ebbaec055ec7871d7afb', 12);
INSERT INTO "DocumentKeys" VALUES ('dd6464b7a4ee9574d21a39d01116052b', 1);
INSERT INTO "DocumentKeys" VALUES ('535db38fba8549658d42d0892face9a8', 1);
INSERT INTO "DocumentKeys" VALUES ('bab99b1dcd226ca61c7312a2b9f8749c', 1);
INSERT INTO "DocumentKeys" VALUES ('386f09007ce64d5bd109f9597d20f0e4', 4);
INSERT INTO "DocumentKeys" VALUES ('ae7570996aecede63d4794e94d7f536a', 4);
INSERT INTO "DocumentKeys" VALUES ('4c23a32f0457ddaa034bc58c6bb00c7d', 6);
INSERT INTO "DocumentKeys" VALUES ('8e140ecc7700e1edf8bb8745d29719df', 7);
INSERT INTO "DocumentKeys" VALUES ('5fa0fe5ba1ed95d900f9df9074fbceef', 8);
INSERT INTO "DocumentKeys" VALUES ('9e076f5885f5cc16a4b5aeb8de4adff5', 9);
INSERT INTO "DocumentKeys" VALUES ('a9dd953a5048aad8367508c30bf6ac4e', 9);
INSERT INTO "DocumentKeys" VALUES ('1180446598b6c331e1d52a6b3551190c', 11);
INSERT INTO "DocumentKeys" VALUES ('969c37c6d2766a2ed563f68dda2373da', 11);
INSERT INTO "DocumentKeys" VALUES ('601bb2385c8730828752c46b2efd731b', 13);
INSERT INTO "DocumentKeys" VALUES ('5eebb05056e09920394a7b4b08629b8c', 13);
DELETE FROM "Downloads";
INSERT INTO "Downloads" VALUES (1, '{"address":"http://127.0.0.1:42985/story","folder":"{bench}/Comics","provider":"tales","corrections":{"values":{},"ids":[]},"keepsLines":false}', 'Tin Harbor', 'Done', NULL, 0, 1780315260000, 2, '{"files":[{"group":"","path":"{bench}/Comics/Tin Harbor.epub","chapters":["8fbe594e3fa8190e","09dc8ecc4fc1806e"],"bookId":11}],"repeats":[],"passedOver":[],"announced":{"group":"","path":"{bench}/Comics/Tin Harbor.epub","chapters":["8fbe594e3fa8190e","09dc8ecc4fc1806e"]}}');
DELETE FROM "Files";
INSERT INTO "Files" VALUES (1, 1, 1, 'Moth 1 (copy).cbz', 1158, 639343815711520338, '', 'Present', 'Zip', 3, '50be52579827e8b8b451ea3d997c9a0f', NULL, NULL, NULL, NULL, '[]', NULL, NULL, 0, 639343815711520338);
INSERT INTO "Files" VALUES (2, 1, 1, 'Moth 1.cbz', 1158, 639343815711520338, '', 'Present', 'Zip', 3, '50be52579827e8b8b451ea3d997c9a0f', NULL, NULL, NULL, NULL, '[]', NULL, NULL, 0, 639343815711520338);
INSERT INTO "Files" VALUES (3, 1, 3, 'Moth 2.cbt', 7168, 639343815711560338, '', 'Removed', 'Tar', 3, '9d82a244bdbdbb0225d726c1f7e2b157', NULL, NULL, NULL, NULL, '[]', NULL, NULL, 0, NULL);
INSERT INTO "Files" VALUES (4, 1, 4, 'Salt Choir 1.cbz', 1170, 639343815711590203, '', 'Present', 'Zip', 3, 'f6fce540435730e1a79ea272128f08d0', NULL, NULL, NULL, NULL, '[]', NULL, NULL, 0, 639343815711590203);
INSERT INTO "Files" VALUES (5, 1, 5, 'Sketches.cbz', 1162, 639343815711591813, '', 'Removed', 'Zip', 3, '7221d027e85002cdd13dd4e3c75e622b', NULL, NULL, NULL, NULL, '[]', NULL, NULL, 0, NULL);
INSERT INTO "Files" VALUES (6, 1, 6, 'Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', 3713, 639343815780400338, '', 'Present', 'Zip', 3, 'e3e2ab83f8d55945a0a3b7b5174d3090', NULL, NULL, '{"values":{"Genre":["Sea"]},"ids":[]}', NULL, '["8a0433573ee079be"]', '{bench}/Comics/Tin Harbor 1 (1984).cbz', '{"documents":[{"name":"ComicInfo.xml","metadata":{"values":{"Series":["Tin Harbor"],"Volume":["1"],"Number":["1"],"Title":["Ebb"],"Summary":["The tide goes out."],"Notes":["Tagged with MetaSync: urn:metron:issue:1002 ComicVine [CVDB11]"],"Publisher":["Lantern Press"],"Format":["Single Issue"],"Language":["en"],"Genre":["Sea"],"Tag":["shelf:attic"],"Writer":["The Harbor Studio"],"Date":["1984-04"],"Web":["https://comicvine.gamespot.com/issue/4000-11/","https://metron.cloud/issue/1002/"]},"ids":["comicvine:11","metron:1002","upc:76194124438900111"]}},{"name":"MetronInfo.xml","metadata":{"values":{"Series":["Tin Harbor"],"SeriesYear":["1984"],"Volume":["1"],"Format":["Single Issue"],"Number":["1"],"Summary":["The tide goes out."],"Notes":["Tagged with MetaSync: urn:metron:issue:1002 ComicVine [CVDB11]"],"Date":["1984-04-01"],"Publisher":["Lantern Press"],"Genre":["Sea"],"Tag":["shelf:attic"],"Web":["https://comicvine.gamespot.com/issue/4000-11/","https://metron.cloud/issue/1002/"],"Writer":["The Harbor Studio"],"Title":["Ebb"],"Language":["en"]},"ids":["metron:1002","comicvine:11","metron:series:1001","upc:76194124438900111"]}}],"managed":["Series","SeriesYear","Volume","Format","Publisher","Language","Number","Date","Summary","Web","Writer","Title","Tag","Notes"]}', 0, 639343815780400338);
INSERT INTO "Files" VALUES (7, 1, 7, 'Tin Harbor (1984)/Tin Harbor 002 (1984).cbz', 3180, 639343815780360338, '', 'Present', 'Zip', 3, 'f367e596ed8cfcb762933ebe647e44f7', NULL, NULL, '{"values":{"Genre":["Sea"]},"ids":[]}', NULL, '["dd5ec4b8283b68c6"]', '{bench}/Comics/Tin Harbor 2 (1984).cbz', '{"documents":[{"name":"ComicInfo.xml","metadata":{"values":{"Series":["Tin Harbor"],"Volume":["1"],"Number":["2"],"Summary":["A stand-in\u0027s few words about Tin Harbor (1984) #2."],"Notes":["Tagged with MetaSync: urn:metron:issue:1003"],"Publisher":["Lantern Press"],"Format":["Single Issue"],"Language":["en"],"Genre":["Sea"],"Date":["1984-05"],"Web":["https://metron.cloud/issue/1003/"]},"ids":["metron:1003"]}},{"name":"MetronInfo.xml","metadata":{"values":{"Series":["Tin Harbor"],"SeriesYear":["1984"],"Volume":["1"],"Format":["Single Issue"],"Number":["2"],"Summary":["A stand-in\u0027s few words about Tin Harbor (1984) #2."],"Notes":["Tagged with MetaSync: urn:metron:issue:1003"],"Date":["1984-05-01"],"Publisher":["Lantern Press"],"Genre":["Sea"],"Web":["https://metron.cloud/issue/1003/"],"Language":["en"]},"ids":["metron:1003","metron:series:1001"]}}],"managed":["Series","SeriesYear","Volume","Format","Publisher","Language","Number","Date","Summary","Web","Notes"]}', 0, 639343815780360338);
INSERT INTO "Files" VALUES (8, 1, 8, 'Tin Harbor (1984)/Tin Harbor 003 (1984).cbz', 3180, 639343815780480338, '', 'Present', 'Zip', 3, '9aded417bd4ccc12b031266d62d9fbe5', NULL, NULL, '{"values":{"Genre":["Sea"]},"ids":[]}', NULL, '["b69ba73e0622615d"]', '{bench}/Comics/Tin Harbor 3 (1984).cbz', '{"documents":[{"name":"ComicInfo.xml","metadata":{"values":{"Series":["Tin Harbor"],"Volume":["1"],"Number":["3"],"Summary":["A stand-in\u0027s few words about Tin Harbor (1984) #3."],"Notes":["Tagged with MetaSync: urn:metron:issue:1004"],"Publisher":["Lantern Press"],"Format":["Single Issue"],"Language":["en"],"Genre":["Sea"],"Date":["1984-06"],"Web":["https://metron.cloud/issue/1004/"]},"ids":["metron:1004"]}},{"name":"MetronInfo.xml","metadata":{"values":{"Series":["Tin Harbor"],"SeriesYear":["1984"],"Volume":["1"],"Format":["Single Issue"],"Number":["3"],"Summary":["A stand-in\u0027s few words about Tin Harbor (1984) #3."],"Notes":["Tagged with MetaSync: urn:metron:issue:1004"],"Date":["1984-06-01"],"Publisher":["Lantern Press"],"Genre":["Sea"],"Web":["https://metron.cloud/issue/1004/"],"Language":["en"]},"ids":["metron:1004","metron:series:1001"]}}],"managed":["Series","SeriesYear","Volume","Format","Publisher","Language","Number","Date","Summary","Web","Notes"]}', 0, 639343815780480338);
INSERT INTO "Files" VALUES (9, 1, 9, 'Torn.cbz', 9, 639343815712240338, '', 'Present', NULL, NULL, NULL, 'not a comic archive, PDF or EPUB (its content is of another kind)', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 639343815712240338);
INSERT INTO "Files" VALUES (10, 1, 11, 'Tin Harbor.epub', 81785, 639343815772360338, '', 'Present', 'Epub', 5, '651215096e85620e12139da11b833fa7', NULL, NULL, '{"values":{"Title":["Tin Harbor"],"Web":["http://127.0.0.1:42985/story"]},"ids":[]}', NULL, NULL, NULL, NULL, 1, 639343815772360338);
INSERT INTO "Files" VALUES (11, 1, 3, 'Moth 2.cbz', 1146, 639343815778720338, '', 'Present', 'Zip', 3, '9d82a244bdbdbb0225d726c1f7e2b157', NULL, NULL, NULL, NULL, '[]', NULL, '{"documents":[],"managed":[]}', 0, 639343815778720338);
INSERT INTO "Files" VALUES (12, 1, 12, 'Lamp/Lamp.cbz', 1178, 639343815787240338, '', 'Present', 'Zip', 3, '47604906220a58c6c43867003146698b', NULL, NULL, NULL, NULL, NULL, '{bench}/Arrivals/Lamp.cbz', NULL, 0, 639343815787240338);
INSERT INTO "Files" VALUES (13, 2, 13, 'Tin Harbor 001.cbz', 1168, 639343815787658704, '', 'Present', 'Zip', 3, 'b5e8a55b437f4f87aaa93831d5cf1cfe', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 0, 639343815787658704);
DELETE FROM "Identities";
INSERT INTO "Identities" VALUES (6, 'metron:1002', 'metron', 'Issue', NULL);
INSERT INTO "Identities" VALUES (6, 'comicvine:11', 'comicvine', 'Issue', NULL);
INSERT INTO "Identities" VALUES (6, 'metron:series:1001', 'metron', 'Series', NULL);
INSERT INTO "Identities" VALUES (3, 'metron:1010', 'metron', 'Issue', NULL);
INSERT INTO "Identities" VALUES (3, 'metron:series:1008', 'metron', 'Series', NULL);
INSERT INTO "Identities" VALUES (7, 'metron:1003', 'metron', 'Issue', NULL);
INSERT INTO "Identities" VALUES (7, 'metron:series:1001', 'metron', 'Series', NULL);
DELETE FROM "IssueRecords";
INSERT INTO "IssueRecords" VALUES ('metron:1002', 'metron:series:1001', '{"id":"metron:1002","seriesId":"metron:series:1001","number":"1","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-04","cover":"8a0433573ee079be","coverUrl":"https://static.metron.example/media/issue/1002.jpg","links":["comicvine:11","upc:76194124438900111"]}', '{"metadata":{"values":{"Publisher":["Lantern Press"],"Summary":["The tide goes out."],"Web":["https://metron.cloud/issue/1002/"],"Writer":["The Harbor Studio"]},"ids":[]},"body":"{\u0022publisher\u0022:{\u0022id\u0022:7672,\u0022name\u0022:\u0022Lantern Press\u0022},\u0022series\u0022:{\u0022id\u0022:1001,\u0022name\u0022:\u0022Tin Harbor\u0022,\u0022sort_name\u0022:\u0022Tin Harbor\u0022,\u0022alt_names\u0022:[],\u0022volume\u0022:1,\u0022year_began\u0022:1984,\u0022series_type\u0022:{\u0022id\u0022:13,\u0022name\u0022:\u0022Single Issue\u0022},\u0022genres\u0022:[],\u0022language\u0022:\u0022en\u0022},\u0022number\u0022:\u00221\u0022,\u0022alt_number\u0022:\u0022\u0022,\u0022title\u0022:\u0022\u0022,\u0022name\u0022:[],\u0022cover_date\u0022:\u00221984-04-01\u0022,\u0022price\u0022:\u00222.99\u0022,\u0022price_currency\u0022:\u0022USD\u0022,\u0022rating\u0022:{\u0022id\u0022:1,\u0022name\u0022:\u0022Unknown\u0022},\u0022sku\u0022:\u0022\u0022,\u0022isbn\u0022:\u0022\u0022,\u0022upc\u0022:\u002276194124438900111\u0022,\u0022page\u0022:32,\u0022image\u0022:\u0022https://static.metron.example/media/issue/1002.jpg\u0022,\u0022cover_hash\u0022:\u00228a0433573ee079be\u0022,\u0022rating_count\u0022:0,\u0022arcs\u0022:[],\u0022credits\u0022:[{\u0022id\u0022:2990,\u0022creator\u0022:\u0022The Harbor Studio\u0022,\u0022role\u0022:[{\u0022id\u0022:1,\u0022name\u0022:\u0022Writer\u0022}]}],\u0022characters\u0022:[],\u0022teams\u0022:[],\u0022universes\u0022:[],\u0022reprints\u0022:[],\u0022variants\u0022:[],\u0022id\u0022:1002,\u0022desc\u0022:\u0022The tide goes out.\u0022,\u0022cv_id\u0022:11,\u0022resource_url\u0022:\u0022https://metron.example/issue/tin-harbor-1984-1/\u0022,\u0022attribution\u0022:[],\u0022modified\u0022:\u00222025-01-15T09:30:00-05:00\u0022}","modified":"2025-01-15T09:30:00-05:00"}', 1, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1003', 'metron:series:1001', '{"id":"metron:1003","seriesId":"metron:series:1001","number":"2","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-05","cover":"dd5ec4b8283b68c6","coverUrl":"https://static.metron.example/media/issue/1003.jpg","links":["gcd:99"]}', '{"metadata":{"values":{"Publisher":["Lantern Press"],"Summary":["A stand-in\u0027s few words about Tin Harbor (1984) #2."],"Web":["https://metron.cloud/issue/1003/"]},"ids":[]},"body":"{\u0022publisher\u0022:{\u0022id\u0022:7672,\u0022name\u0022:\u0022Lantern Press\u0022},\u0022series\u0022:{\u0022id\u0022:1001,\u0022name\u0022:\u0022Tin Harbor\u0022,\u0022sort_name\u0022:\u0022Tin Harbor\u0022,\u0022alt_names\u0022:[],\u0022volume\u0022:1,\u0022year_began\u0022:1984,\u0022series_type\u0022:{\u0022id\u0022:13,\u0022name\u0022:\u0022Single Issue\u0022},\u0022genres\u0022:[],\u0022language\u0022:\u0022en\u0022},\u0022number\u0022:\u00222\u0022,\u0022alt_number\u0022:\u0022\u0022,\u0022title\u0022:\u0022\u0022,\u0022name\u0022:[],\u0022cover_date\u0022:\u00221984-05-01\u0022,\u0022price\u0022:\u00222.99\u0022,\u0022price_currency\u0022:\u0022USD\u0022,\u0022rating\u0022:{\u0022id\u0022:1,\u0022name\u0022:\u0022Unknown\u0022},\u0022sku\u0022:\u0022\u0022,\u0022isbn\u0022:\u0022\u0022,\u0022upc\u0022:\u0022\u0022,\u0022page\u0022:32,\u0022image\u0022:\u0022https://static.metron.example/media/issue/1003.jpg\u0022,\u0022cover_hash\u0022:\u0022dd5ec4b8283b68c6\u0022,\u0022rating_count\u0022:0,\u0022arcs\u0022:[],\u0022credits\u0022:[],\u0022characters\u0022:[],\u0022teams\u0022:[],\u0022universes\u0022:[],\u0022reprints\u0022:[],\u0022variants\u0022:[],\u0022id\u0022:1003,\u0022desc\u0022:\u0022A stand-in\\u0027s few words about Tin Harbor (1984) #2.\u0022,\u0022gcd_id\u0022:99,\u0022resource_url\u0022:\u0022https://metron.example/issue/tin-harbor-1984-2/\u0022,\u0022attribution\u0022:[],\u0022modified\u0022:\u00222025-01-15T09:30:00-05:00\u0022}","modified":"2025-01-15T09:30:00-05:00"}', 1, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1004', 'metron:series:1001', '{"id":"metron:1004","seriesId":"metron:series:1001","number":"3","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-06","cover":"b69ba73e0622615d","coverUrl":"https://static.metron.example/media/issue/1004.jpg","links":["gcd:99"]}', '{"metadata":{"values":{"Publisher":["Lantern Press"],"Summary":["A stand-in\u0027s few words about Tin Harbor (1984) #3."],"Web":["https://metron.cloud/issue/1004/"]},"ids":[]},"body":"{\u0022publisher\u0022:{\u0022id\u0022:7672,\u0022name\u0022:\u0022Lantern Press\u0022},\u0022series\u0022:{\u0022id\u0022:1001,\u0022name\u0022:\u0022Tin Harbor\u0022,\u0022sort_name\u0022:\u0022Tin Harbor\u0022,\u0022alt_names\u0022:[],\u0022volume\u0022:1,\u0022year_began\u0022:1984,\u0022series_type\u0022:{\u0022id\u0022:13,\u0022name\u0022:\u0022Single Issue\u0022},\u0022genres\u0022:[],\u0022language\u0022:\u0022en\u0022},\u0022number\u0022:\u00223\u0022,\u0022alt_number\u0022:\u0022\u0022,\u0022title\u0022:\u0022\u0022,\u0022name\u0022:[],\u0022cover_date\u0022:\u00221984-06-01\u0022,\u0022price\u0022:\u00222.99\u0022,\u0022price_currency\u0022:\u0022USD\u0022,\u0022rating\u0022:{\u0022id\u0022:1,\u0022name\u0022:\u0022Unknown\u0022},\u0022sku\u0022:\u0022\u0022,\u0022isbn\u0022:\u0022\u0022,\u0022upc\u0022:\u0022\u0022,\u0022page\u0022:32,\u0022image\u0022:\u0022https://static.metron.example/media/issue/1004.jpg\u0022,\u0022cover_hash\u0022:\u0022b69ba73e0622615d\u0022,\u0022rating_count\u0022:0,\u0022arcs\u0022:[],\u0022credits\u0022:[],\u0022characters\u0022:[],\u0022teams\u0022:[],\u0022universes\u0022:[],\u0022reprints\u0022:[],\u0022variants\u0022:[],\u0022id\u0022:1004,\u0022desc\u0022:\u0022A stand-in\\u0027s few words about Tin Harbor (1984) #3.\u0022,\u0022gcd_id\u0022:99,\u0022resource_url\u0022:\u0022https://metron.example/issue/tin-harbor-1984-3/\u0022,\u0022attribution\u0022:[],\u0022modified\u0022:\u00222025-01-15T09:30:00-05:00\u0022}","modified":"2025-01-15T09:30:00-05:00"}', 1, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1005', 'metron:series:1001', '{"id":"metron:1005","seriesId":"metron:series:1001","number":"4","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-07","cover":"e9dfeb590410a4f4","coverUrl":"https://static.metron.example/media/issue/1005.jpg","links":[]}', NULL, 0, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1006', 'metron:series:1001', '{"id":"metron:1006","seriesId":"metron:series:1001","number":"5","modified":"2025-01-15T09:30:00-05:00","coverDate":"1984-08","cover":"df33899686af14e0","coverUrl":"https://static.metron.example/media/issue/1006.jpg","links":[]}', NULL, 0, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1007', 'metron:series:1001', '{"id":"metron:1007","seriesId":"metron:series:1001","number":"6","modified":"2025-01-15T09:30:00-05:00","coverDate":"2026-07-11","cover":"8e0b182959ee0bfd","coverUrl":"https://static.metron.example/media/issue/1007.jpg","links":[]}', NULL, 0, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1009', 'metron:series:1008', '{"id":"metron:1009","seriesId":"metron:series:1008","number":"1","modified":"2025-01-15T09:30:00-05:00","coverDate":"1990-04","cover":"87ae46c6b3ee8303","coverUrl":"https://static.metron.example/media/issue/1009.jpg","links":[]}', NULL, 0, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1012', 'metron:series:1011', '{"id":"metron:1012","seriesId":"metron:series:1011","number":"1","modified":"2025-01-15T09:30:00-05:00","coverDate":"2005-04","cover":"fb274801e455f527","coverUrl":"https://static.metron.example/media/issue/1012.jpg","links":[]}', NULL, 0, 0, NULL, 'metron');
INSERT INTO "IssueRecords" VALUES ('metron:1010', 'metron:series:1008', '{"id":"metron:1010","seriesId":"metron:series:1008","number":"2","modified":"2025-01-15T09:30:00-05:00","coverDate":"1990-05","cover":"daf289cfa20852af","coverUrl":"https://static.metron.example/media/issue/1010.jpg","links":[]}', NULL, 0, 0, NULL, 'metron');
DELETE FROM "Links";
INSERT INTO "Links" VALUES ('metron:1002', 'comicvine:11', 'Stated', NULL, 0);
INSERT INTO "Links" VALUES ('metron:1002', 'upc:76194124438900111', 'Stated', NULL, 1);
INSERT INTO "Links" VALUES ('metron:1003', 'gcd:99', 'Stated', NULL, 0);
INSERT INTO "Links" VALUES ('metron:1004', 'gcd:99', 'Stated', NULL, 0);
INSERT INTO "Links" VALUES ('metron:1002', 'gcd:78', 'Denied', 'you said that they are not the same', 0);
DELETE FROM "Lists";
INSERT INTO "Lists" VALUES (1, '{bench}/Order.cbl', '{"name":"Order","entries":[{"series":"Tin Harbor","number":"2","ids":[]}],"uuid":"03f4db83-b773-49a6-97ff-34f8087da667"}');
DELETE FROM "Lookups";
DELETE FROM "Mirrors";
INSERT INTO "Mirrors" VALUES ('metron:series:1001', 'Tin Harbor (1984)', 1, NULL, NULL);
DELETE FROM "Outbox";
INSERT INTO "Outbox" VALUES (1, 'metron', 'Rating', NULL, 6, NULL, 4, NULL, 'Sent', 'it went with the read', 1780315260000, 0, 'metron:1002', NULL);
INSERT INTO "Outbox" VALUES (2, 'metron', 'Read', 2, 6, NULL, NULL, NULL, 'Sent', NULL, 1780315260000, 1, 'metron:1002', 1580644800000);
INSERT INTO "Outbox" VALUES (3, 'komga', 'Read', 2, 6, NULL, NULL, NULL, 'Sent', NULL, 1780315200000, 0, NULL, 1780315200000);
INSERT INTO "Outbox" VALUES (4, 'komga', 'Progress', NULL, 7, NULL, NULL, NULL, 'Sent', NULL, 1780315200000, 0, NULL, 1780315200000);
INSERT INTO "Outbox" VALUES (7, 'komga', 'Unread', NULL, 8, NULL, NULL, NULL, 'Sent', 'Komga has it so already, or something later', 1780315200000, 0, NULL, NULL);
INSERT INTO "Outbox" VALUES (8, 'metron', 'Rating', NULL, 7, NULL, 3, NULL, 'Sent', NULL, 1780315260000, 0, 'metron:1003', NULL);
INSERT INTO "Outbox" VALUES (9, 'komga', 'Read', 1, 3, NULL, NULL, NULL, 'Sent', NULL, 1780315260000, 0, NULL, 1780315260000);
INSERT INTO "Outbox" VALUES (10, 'metron', 'Read', 4, 6, NULL, NULL, NULL, 'Sent', NULL, 1780315260000, 1, 'metron:1002', 1614772800000);
INSERT INTO "Outbox" VALUES (11, 'komga', 'Read', 4, 6, NULL, NULL, NULL, 'Sent', 'Komga has it so already, or something later', 1780315260000, 0, NULL, NULL);
INSERT INTO "Outbox" VALUES (12, 'metron', 'Read', 1, 3, NULL, NULL, NULL, 'Dismissed', NULL, 1780315260000, 0, NULL, NULL);
INSERT INTO "Outbox" VALUES (13, 'metron', 'Read', 5, 7, NULL, NULL, NULL, 'Pending', NULL, 1780315260000, 0, NULL, NULL);
INSERT INTO "Outbox" VALUES (14, 'komga', 'Read', 5, 7, NULL, NULL, NULL, 'Pending', NULL, 1780315260000, 0, NULL, NULL);
DELETE FROM "PageMarks";
INSERT INTO "PageMarks" VALUES (1, 7, 7, 'Progress', 2, 3, 0, NULL, 1780315200000);
INSERT INTO "PageMarks" VALUES (2, 7, 7, 'Bookmark', 1, 3, 0, 'Lamp', 1780315200000);
DELETE FROM "Preferences";
INSERT INTO "Preferences" VALUES (1, '{"sources":["metron","comicvine","gcd","openlibrary","anilist","mangadex","mangaupdates"],"fields":{}}');
DELETE FROM "Reads";
INSERT INTO "Reads" VALUES (1, 3, 3, NULL, 1779537600000, 'komga', 'Stands', NULL);
INSERT INTO "Reads" VALUES (2, 6, 6, NULL, 1580644800000, 'user', 'Stands', NULL);
INSERT INTO "Reads" VALUES (3, 8, 8, NULL, 1780315200000, 'user', 'Withdrawn', 1780315200000);
INSERT INTO "Reads" VALUES (4, 6, 6, NULL, 1614772800000, 'user', 'Stands', NULL);
INSERT INTO "Reads" VALUES (5, 7, 7, NULL, 1617537600000, 'user', 'Stands', NULL);
DELETE FROM "RememberedSeries";
INSERT INTO "RememberedSeries" VALUES (1, 'moth', 1, '', 'metron:series:1008', 11);
DELETE FROM "Roots";
INSERT INTO "Roots" VALUES (1, '{bench}/Comics', 'Comics', 'en', 0, '["Drafts"]', 0);
INSERT INTO "Roots" VALUES (2, '{bench}/Fetched', 'Comics', NULL, 0, '[]', 1);
DELETE FROM "Rows";
INSERT INTO "Rows" VALUES (1, '{bench}/Comics/Moth 1 (copy).cbz', 'Unmatched', 'Moth', NULL, NULL, '1', NULL, NULL, NULL, 3, 1158, 0, NULL, '[]', '[]', '{bench}/Comics/Moth 1 (copy).cbz', '{folded}/comics/moth 1 (copy).cbz', 'moth
moth


moth 1 (copy).cbz', 'moth', '1', 1.0, NULL, NULL, NULL, 0, 'Comics', '');
INSERT INTO "Rows" VALUES (3, '{bench}/Comics/Moth 2.cbz', 'Matched', 'Salt Choir', 1990, '1', '2', 1990, NULL, NULL, 3, 1146, 1, NULL, '["metron:1010"]', '[]', '{bench}/Comics/Moth 2.cbz', '{folded}/comics/moth 2.cbz', 'salt choir
saltchoir


moth 2.cbz', 'saltchoir', '2', 2.0, 1.0, NULL, NULL, 0, 'Comics', '[metron]');
INSERT INTO "Rows" VALUES (4, '{bench}/Comics/Salt Choir 1.cbz', 'Review', 'Salt Choir', NULL, NULL, '1', NULL, NULL, NULL, 3, 1170, 0, NULL, '[]', '[]', '{bench}/Comics/Salt Choir 1.cbz', '{folded}/comics/salt choir 1.cbz', 'salt choir
saltchoir


salt choir 1.cbz', 'saltchoir', '1', 1.0, NULL, NULL, NULL, 0, 'Comics', '');
INSERT INTO "Rows" VALUES (6, '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', 'Matched', 'Tin Harbor', 1984, '1', '1', 1984, 'Ebb', 'Lantern Press', 3, 3713, 1, 4, '["metron:1002","comicvine:11","upc:76194124438900111"]', '["shelf:attic"]', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', '{folded}/comics/tin harbor (1984)/tin harbor 001 (1984).cbz', 'tin harbor
tinharbor
ebb
lantern press
tin harbor 001 (1984).cbz', 'tinharbor', '1', 1.0, 1.0, NULL, NULL, 0, 'Comics', '');
INSERT INTO "Rows" VALUES (7, '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 002 (1984).cbz', 'Matched', 'Tin Harbor', 1984, '1', '2', 1984, NULL, 'Lantern Press', 3, 3180, 1, 3, '["metron:1003"]', '[]', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 002 (1984).cbz', '{folded}/comics/tin harbor (1984)/tin harbor 002 (1984).cbz', 'tin harbor
tinharbor

lantern press
tin harbor 002 (1984).cbz', 'tinharbor', '2', 2.0, 1.0, NULL, NULL, 1, 'Comics', '[metron]');
INSERT INTO "Rows" VALUES (8, '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 003 (1984).cbz', 'Unmatched', 'Tin Harbor', NULL, NULL, '3', 1984, NULL, NULL, 3, 3180, 0, NULL, '[]', '[]', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 003 (1984).cbz', '{folded}/comics/tin harbor (1984)/tin harbor 003 (1984).cbz', 'tin harbor
tinharbor


tin harbor 003 (1984).cbz', 'tinharbor', '3', 3.0, NULL, NULL, NULL, 0, 'Comics', '');
INSERT INTO "Rows" VALUES (9, '{bench}/Comics/Torn.cbz', 'Unreadable', 'Torn', NULL, NULL, NULL, NULL, NULL, NULL, NULL, 9, 0, NULL, '[]', '[]', '{bench}/Comics/Torn.cbz', '{folded}/comics/torn.cbz', 'torn
torn


torn.cbz', 'torn', NULL, NULL, NULL, NULL, NULL, 0, 'Comics', '');
INSERT INTO "Rows" VALUES (10, '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 003 (1984).cbz', 'Waiting', 'Tin Harbor', NULL, NULL, NULL, NULL, NULL, NULL, 2, 3180, 0, NULL, '[]', '[]', '{bench}/Comics/Tin Harbor (1984)/Tin Harbor 003 (1984).cbz', '{folded}/comics/tin harbor (1984)/tin harbor 003 (1984).cbz', 'tin harbor
tinharbor


tin harbor 003 (1984).cbz', 'tinharbor', NULL, NULL, NULL, NULL, NULL, 0, 'Comics', '');
INSERT INTO "Rows" VALUES (11, '{bench}/Comics/Tin Harbor.epub', 'Waiting', 'Tin Harbor', NULL, NULL, NULL, NULL, 'Tin Harbor', NULL, 5, 81785, 0, NULL, '[]', '[]', '{bench}/Comics/Tin Harbor.epub', '{folded}/comics/tin harbor.epub', 'tin harbor
tinharbor
tin harbor

tin harbor.epub', 'tinharbor', NULL, NULL, NULL, NULL, NULL, 0, 'Books', '');
INSERT INTO "Rows" VALUES (12, '{bench}/Comics/Lamp/Lamp.cbz', 'Waiting', 'Lamp', NULL, NULL, NULL, NULL, NULL, NULL, 3, 1178, 0, NULL, '[]', '[]', '{bench}/Comics/Lamp/Lamp.cbz', '{folded}/comics/lamp/lamp.cbz', 'lamp
lamp


lamp.cbz', 'lamp', NULL, NULL, NULL, NULL, NULL, 0, 'Comics', '');
INSERT INTO "Rows" VALUES (13, '{bench}/Fetched/Tin Harbor 001.cbz', 'Waiting', 'Tin Harbor', NULL, NULL, '1', NULL, NULL, NULL, 3, 1168, 0, NULL, '[]', '[]', '{bench}/Fetched/Tin Harbor 001.cbz', '{folded}/fetched/tin harbor 001.cbz', 'tin harbor
tinharbor


tin harbor 001.cbz', 'tinharbor', '1', 1.0, NULL, NULL, NULL, 0, 'Comics', '');
DELETE FROM "SeriesRecords";
INSERT INTO "SeriesRecords" VALUES ('metron:series:1001', 'tinharbor', '{"id":"metron:series:1001","name":"Tin Harbor","yearBegan":1984,"volume":1,"format":"Single Issue","isCollection":false,"publisher":"Lantern Press","language":"en","otherNames":[],"links":[]}', 0, 0, 0, 1780315200000, NULL, 'metron');
INSERT INTO "SeriesRecords" VALUES ('metron:series:1008', 'saltchoir', '{"id":"metron:series:1008","name":"Salt Choir","yearBegan":1990,"volume":1,"isCollection":false,"otherNames":[],"links":[]}', 0, 0, 0, NULL, NULL, 'metron');
INSERT INTO "SeriesRecords" VALUES ('metron:series:1011', 'saltchoir', '{"id":"metron:series:1011","name":"Salt Choir","yearBegan":2005,"volume":2,"isCollection":false,"otherNames":[],"links":[]}', 0, 0, 0, NULL, NULL, 'metron');
DELETE FROM "ServedFiles";
INSERT INTO "ServedFiles" VALUES (1, 'komga', '0B00000001', 1, 'Moth 1 (copy).cbz', '{"id":"0B00000001","library":"0LIBRARY","path":"/data/comics/Moth 1 (copy).cbz","size":1158,"pages":3,"page":0,"isRead":false,"isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (2, 'komga', '0B00000002', 2, 'Moth 1.cbz', '{"id":"0B00000002","library":"0LIBRARY","path":"/data/comics/Moth 1.cbz","size":1158,"pages":3,"page":0,"isRead":false,"isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (4, 'komga', '0B00000004', 4, 'Salt Choir 1.cbz', '{"id":"0B00000004","library":"0LIBRARY","path":"/data/comics/Salt Choir 1.cbz","size":1170,"pages":3,"page":0,"isRead":false,"isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (12, 'komga', '0B00000011', 9, 'Torn.cbz', '{"id":"0B00000011","library":"0LIBRARY","path":"/data/comics/Torn.cbz","size":9,"pages":0,"page":0,"isRead":false,"isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (13, 'komga', '0B0000000B', 11, 'Moth 2.cbz', '{"id":"0B0000000B","library":"0LIBRARY","path":"/data/comics/Moth 2.cbz","size":1146,"pages":3,"page":3,"isRead":true,"at":"2026-06-01T12:01:00+00:00","isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (17, 'komga', '0B00000020', 6, 'Tin Harbor (1984)/Tin Harbor 001 (1984).cbz', '{"id":"0B00000020","library":"0LIBRARY","path":"/data/comics/Tin Harbor (1984)/Tin Harbor 001 (1984).cbz","size":3713,"pages":3,"page":3,"isRead":true,"at":"2026-06-01T12:00:00+00:00","isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (18, 'komga', '0B00000021', 7, 'Tin Harbor (1984)/Tin Harbor 002 (1984).cbz', '{"id":"0B00000021","library":"0LIBRARY","path":"/data/comics/Tin Harbor (1984)/Tin Harbor 002 (1984).cbz","size":3180,"pages":3,"page":2,"isRead":false,"at":"2026-06-01T12:00:00+00:00","isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (19, 'komga', '0B00000022', 8, 'Tin Harbor (1984)/Tin Harbor 003 (1984).cbz', '{"id":"0B00000022","library":"0LIBRARY","path":"/data/comics/Tin Harbor (1984)/Tin Harbor 003 (1984).cbz","size":3180,"pages":3,"page":0,"isRead":false,"isHashed":true}', 1);
INSERT INTO "ServedFiles" VALUES (20, 'komga', '0B0000002C', 12, 'Lamp/Lamp.cbz', '{"id":"0B0000002C","library":"0LIBRARY","path":"/data/comics/Lamp/Lamp.cbz","size":1178,"pages":3,"page":0,"isRead":false,"isHashed":true}', 1);
DELETE FROM "Terms";
INSERT INTO "Terms" VALUES (9, 'series', 'torn');
INSERT INTO "Terms" VALUES (9, 'problem', 'not a comic archive, pdf or epub (its content is of another kind)');
INSERT INTO "Terms" VALUES (4, 'series', 'salt choir');
INSERT INTO "Terms" VALUES (4, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (1, 'series', 'moth');
INSERT INTO "Terms" VALUES (1, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (1, 'file', '{bench}/Comics/Moth 1.cbz');
INSERT INTO "Terms" VALUES (11, 'title', 'tin harbor');
INSERT INTO "Terms" VALUES (11, 'series', 'tin harbor');
INSERT INTO "Terms" VALUES (11, 'filetype', 'epub');
INSERT INTO "Terms" VALUES (6, 'series', 'tin harbor');
INSERT INTO "Terms" VALUES (6, 'format', 'single issue');
INSERT INTO "Terms" VALUES (6, 'publisher', 'lantern press');
INSERT INTO "Terms" VALUES (6, 'language', 'en');
INSERT INTO "Terms" VALUES (6, 'writer', 'the harbor studio');
INSERT INTO "Terms" VALUES (6, 'genre', 'sea');
INSERT INTO "Terms" VALUES (6, 'title', 'ebb');
INSERT INTO "Terms" VALUES (6, 'tag', 'shelf:attic');
INSERT INTO "Terms" VALUES (6, 'custom.box', '4');
INSERT INTO "Terms" VALUES (6, 'id', 'metron:1002');
INSERT INTO "Terms" VALUES (6, 'id', 'comicvine:11');
INSERT INTO "Terms" VALUES (6, 'id', 'upc:76194124438900111');
INSERT INTO "Terms" VALUES (6, 'id', 'metron:series:1001');
INSERT INTO "Terms" VALUES (6, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (3, 'series', 'salt choir');
INSERT INTO "Terms" VALUES (3, 'id', 'metron:1010');
INSERT INTO "Terms" VALUES (3, 'id', 'metron:series:1008');
INSERT INTO "Terms" VALUES (3, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (8, 'genre', 'sea');
INSERT INTO "Terms" VALUES (8, 'series', 'tin harbor');
INSERT INTO "Terms" VALUES (8, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (10, 'series', 'tin harbor');
INSERT INTO "Terms" VALUES (10, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (12, 'series', 'lamp');
INSERT INTO "Terms" VALUES (12, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (13, 'series', 'tin harbor');
INSERT INTO "Terms" VALUES (13, 'filetype', 'zip');
INSERT INTO "Terms" VALUES (7, 'series', 'tin harbor');
INSERT INTO "Terms" VALUES (7, 'format', 'single issue');
INSERT INTO "Terms" VALUES (7, 'publisher', 'lantern press');
INSERT INTO "Terms" VALUES (7, 'language', 'en');
INSERT INTO "Terms" VALUES (7, 'genre', 'sea');
INSERT INTO "Terms" VALUES (7, 'id', 'metron:1003');
INSERT INTO "Terms" VALUES (7, 'id', 'metron:series:1001');
INSERT INTO "Terms" VALUES (7, 'filetype', 'zip');
DELETE FROM "Trackers";
INSERT INTO "Trackers" VALUES ('metron', 'Scrobbler', 1, 1780315260000, '9a1559', 0, 1, '[]');
INSERT INTO "Trackers" VALUES ('komga', 'Server', 1, 1780315260000, 'acbbab', 0, 0, '[]');
DELETE FROM "__EFMigrationsHistory";
INSERT INTO "__EFMigrationsHistory" VALUES ('20261225041034_Initial', '10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES ('20261225052230_Journal', '10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES ('20261225095303_Sources', '10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES ('20261225192859_Reading', '10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES ('20261229035309_Downloads', '10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES ('20261229042301_Serving', '10.0.15');
INSERT INTO "__EFMigrationsHistory" VALUES ('20261229173757_Indexes', '10.0.15');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES ('Preferences', 1);
INSERT INTO "sqlite_sequence" VALUES ('Roots', 2);
INSERT INTO "sqlite_sequence" VALUES ('Books', 13);
INSERT INTO "sqlite_sequence" VALUES ('Files', 13);
INSERT INTO "sqlite_sequence" VALUES ('Reads', 5);
INSERT INTO "sqlite_sequence" VALUES ('ServedFiles', 20);
INSERT INTO "sqlite_sequence" VALUES ('Batches', 29);
INSERT INTO "sqlite_sequence" VALUES ('Changes', 34);
INSERT INTO "sqlite_sequence" VALUES ('Decisions', 5);
INSERT INTO "sqlite_sequence" VALUES ('Outbox', 14);
INSERT INTO "sqlite_sequence" VALUES ('PageMarks', 2);
INSERT INTO "sqlite_sequence" VALUES ('Lists', 1);
INSERT INTO "sqlite_sequence" VALUES ('Downloads', 1);
INSERT INTO "sqlite_sequence" VALUES ('RememberedSeries', 1);
