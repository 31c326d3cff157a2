using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace MetaSync.Catalog.Storage.Migrations
{
    /// <inheritdoc />
    public partial class Sources : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "IsGone",
                table: "SeriesRecords",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "IsListStale",
                table: "SeriesRecords",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "ListedAt",
                table: "SeriesRecords",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Picks",
                table: "SeriesRecords",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "Source",
                table: "SeriesRecords",
                type: "TEXT",
                nullable: false,
                defaultValue: "metron");

            migrationBuilder.AddColumn<bool>(
                name: "HasLinkConflict",
                table: "Rows",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "Kind",
                table: "Rows",
                type: "TEXT",
                nullable: false,
                defaultValue: "Comics");

            migrationBuilder.AddColumn<string>(
                name: "WantsCreditsOf",
                table: "Rows",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "Source",
                table: "IssueRecords",
                type: "TEXT",
                nullable: false,
                defaultValue: "metron");

            migrationBuilder.AddColumn<bool>(
                name: "IsProse",
                table: "Files",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "AskedOf",
                table: "Books",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.CreateTable(
                name: "Identities",
                columns: table => new
                {
                    BookId = table.Column<long>(type: "INTEGER", nullable: false),
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    Source = table.Column<string>(type: "TEXT", nullable: false),
                    Kind = table.Column<string>(type: "TEXT", nullable: false),
                    TaggedOn = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Identities", x => new { x.BookId, x.Id });
                    table.ForeignKey(
                        name: "FK_Identities_Rows_BookId",
                        column: x => x.BookId,
                        principalTable: "Rows",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Links",
                columns: table => new
                {
                    From = table.Column<string>(type: "TEXT", nullable: false),
                    To = table.Column<string>(type: "TEXT", nullable: false),
                    Basis = table.Column<string>(type: "TEXT", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: true),
                    Place = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Links", x => new { x.From, x.To, x.Basis });
                });

            migrationBuilder.CreateTable(
                name: "Lookups",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    Source = table.Column<string>(type: "TEXT", nullable: false),
                    At = table.Column<long>(type: "INTEGER", nullable: false),
                    WasFound = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Lookups", x => new { x.Id, x.Source });
                });

            migrationBuilder.CreateTable(
                name: "Mirrors",
                columns: table => new
                {
                    Id = table.Column<string>(type: "TEXT", nullable: false),
                    Name = table.Column<string>(type: "TEXT", nullable: false),
                    IsChosen = table.Column<bool>(type: "INTEGER", nullable: false),
                    Publisher = table.Column<string>(type: "TEXT", nullable: true),
                    ListedAt = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Mirrors", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Preferences",
                columns: table => new
                {
                    Id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    Order = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Preferences", x => x.Id);
                });

            migrationBuilder.CreateIndex(
                name: "IX_Identities_Id",
                table: "Identities",
                column: "Id");

            migrationBuilder.CreateIndex(
                name: "IX_Identities_TaggedOn",
                table: "Identities",
                column: "TaggedOn");

            migrationBuilder.CreateIndex(
                name: "IX_Links_Basis",
                table: "Links",
                column: "Basis",
                filter: "\"Basis\" = 'Denied'");

            migrationBuilder.CreateIndex(
                name: "IX_Links_To",
                table: "Links",
                column: "To");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "Identities");

            migrationBuilder.DropTable(
                name: "Links");

            migrationBuilder.DropTable(
                name: "Lookups");

            migrationBuilder.DropTable(
                name: "Mirrors");

            migrationBuilder.DropTable(
                name: "Preferences");

            migrationBuilder.DropColumn(
                name: "IsGone",
                table: "SeriesRecords");

            migrationBuilder.DropColumn(
                name: "IsListStale",
                table: "SeriesRecords");

            migrationBuilder.DropColumn(
                name: "ListedAt",
                table: "SeriesRecords");

            migrationBuilder.DropColumn(
                name: "Picks",
                table: "SeriesRecords");

            migrationBuilder.DropColumn(
                name: "Source",
                table: "SeriesRecords");

            migrationBuilder.DropColumn(
                name: "HasLinkConflict",
                table: "Rows");

            migrationBuilder.DropColumn(
                name: "Kind",
                table: "Rows");

            migrationBuilder.DropColumn(
                name: "WantsCreditsOf",
                table: "Rows");

            migrationBuilder.DropColumn(
                name: "Source",
                table: "IssueRecords");

            migrationBuilder.DropColumn(
                name: "IsProse",
                table: "Files");

            migrationBuilder.DropColumn(
                name: "AskedOf",
                table: "Books");
        }
    }
}
