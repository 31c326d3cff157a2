using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace MetaSync.Catalog.Storage.Migrations
{
    /// <inheritdoc />
    public partial class Reading : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "AccountItems",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    List = table.Column<string>(type: "TEXT", nullable: false),
                    Item = table.Column<string>(type: "TEXT", nullable: false),
                    IsWanted = table.Column<bool>(type: "INTEGER", nullable: false),
                    WasThere = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AccountItems", x => new { x.Id, x.List });
                });

            migrationBuilder.CreateTable(
                name: "Lists",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Origin = table.Column<string>(type: "TEXT", nullable: true),
                    List = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Lists", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "PageMarks",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    BookId = table.Column<long>(type: "INTEGER", nullable: false),
                    FileId = table.Column<long>(type: "INTEGER", nullable: true),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    Page = table.Column<int>(type: "INTEGER", nullable: false),
                    Pages = table.Column<int>(type: "INTEGER", nullable: false),
                    IsFinished = table.Column<bool>(type: "INTEGER", nullable: false),
                    Note = table.Column<string>(type: "TEXT", nullable: true),
                    At = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PageMarks", x => x.Id);
                    table.ForeignKey(
                        name: "FK_PageMarks_Books_BookId",
                        column: x => x.BookId,
                        principalTable: "Books",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Reads",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    BookId = table.Column<long>(type: "INTEGER", nullable: true),
                    FileId = table.Column<long>(type: "INTEGER", nullable: true),
                    IssueId = table.Column<string>(type: "TEXT", nullable: true),
                    At = table.Column<long>(type: "INTEGER", nullable: true),
                    Origin = table.Column<string>(type: "TEXT", nullable: false),
                    Standing = table.Column<string>(type: "TEXT", nullable: false),
                    WithdrawnAt = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Reads", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Reads_Books_BookId",
                        column: x => x.BookId,
                        principalTable: "Books",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "ServedFiles",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Server = table.Column<string>(type: "TEXT", nullable: false),
                    Key = table.Column<string>(type: "TEXT", nullable: false),
                    FileId = table.Column<long>(type: "INTEGER", nullable: true),
                    KnownAs = table.Column<string>(type: "TEXT", nullable: true),
                    Book = table.Column<string>(type: "TEXT", nullable: false),
                    IsListed = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ServedFiles", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ServedFiles_Files_FileId",
                        column: x => x.FileId,
                        principalTable: "Files",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.SetNull);
                });

            migrationBuilder.CreateTable(
                name: "Trackers",
                columns: table => new
                {
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    IsConnected = table.Column<bool>(type: "INTEGER", nullable: false),
                    ImportedAt = table.Column<long>(type: "INTEGER", nullable: true),
                    ImportedAs = table.Column<string>(type: "TEXT", nullable: true),
                    MustImportFirst = table.Column<bool>(type: "INTEGER", nullable: false),
                    WasWarnedOf = table.Column<bool>(type: "INTEGER", nullable: false),
                    LibrariesToScan = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Trackers", x => x.Name);
                });

            migrationBuilder.CreateTable(
                name: "Outbox",
                columns: table => new
                {
                    Id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Tracker = table.Column<string>(type: "TEXT", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    ReadId = table.Column<long>(type: "INTEGER", nullable: true),
                    BookId = table.Column<long>(type: "INTEGER", nullable: true),
                    IssueId = table.Column<string>(type: "TEXT", nullable: true),
                    Rating = table.Column<int>(type: "INTEGER", nullable: true),
                    Replaces = table.Column<int>(type: "INTEGER", nullable: true),
                    State = table.Column<string>(type: "TEXT", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: true),
                    ChangedAt = table.Column<long>(type: "INTEGER", nullable: false),
                    Attempts = table.Column<int>(type: "INTEGER", nullable: false),
                    SentAs = table.Column<string>(type: "TEXT", nullable: true),
                    DatedAs = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Outbox", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Outbox_Books_BookId",
                        column: x => x.BookId,
                        principalTable: "Books",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Outbox_Reads_ReadId",
                        column: x => x.ReadId,
                        principalTable: "Reads",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Terms_Field_Value_BookId",
                table: "Terms",
                columns: new[] { "Field", "Value", "BookId" });

            migrationBuilder.CreateIndex(
                name: "IX_Rows_Shelf",
                table: "Rows",
                columns: new[] { "SeriesKey", "SeriesYear", "VolumePosition", "NumberPosition", "NumberKey", "FoldedPath", "Words", "Year", "Status", "Read", "Rating" });

            migrationBuilder.CreateIndex(
                name: "IX_Outbox_BookId",
                table: "Outbox",
                column: "BookId");

            migrationBuilder.CreateIndex(
                name: "IX_Outbox_ReadId",
                table: "Outbox",
                column: "ReadId");

            migrationBuilder.CreateIndex(
                name: "IX_Outbox_SentAs",
                table: "Outbox",
                column: "SentAs");

            migrationBuilder.CreateIndex(
                name: "IX_Outbox_Tracker_State",
                table: "Outbox",
                columns: new[] { "Tracker", "State" });

            migrationBuilder.CreateIndex(
                name: "IX_PageMarks_BookId",
                table: "PageMarks",
                column: "BookId");

            migrationBuilder.CreateIndex(
                name: "IX_Reads_BookId",
                table: "Reads",
                column: "BookId");

            migrationBuilder.CreateIndex(
                name: "IX_Reads_IssueId",
                table: "Reads",
                column: "IssueId");

            migrationBuilder.CreateIndex(
                name: "IX_ServedFiles_FileId",
                table: "ServedFiles",
                column: "FileId");

            migrationBuilder.CreateIndex(
                name: "IX_ServedFiles_Key",
                table: "ServedFiles",
                column: "Key");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "AccountItems");

            migrationBuilder.DropTable(
                name: "Lists");

            migrationBuilder.DropTable(
                name: "Outbox");

            migrationBuilder.DropTable(
                name: "PageMarks");

            migrationBuilder.DropTable(
                name: "ServedFiles");

            migrationBuilder.DropTable(
                name: "Trackers");

            migrationBuilder.DropTable(
                name: "Reads");

            migrationBuilder.DropIndex(
                name: "IX_Terms_Field_Value_BookId",
                table: "Terms");

            migrationBuilder.DropIndex(
                name: "IX_Rows_Shelf",
                table: "Rows");
        }
    }
}
