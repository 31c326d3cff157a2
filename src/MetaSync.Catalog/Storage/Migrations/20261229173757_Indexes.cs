using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace MetaSync.Catalog.Storage.Migrations
{
    /// <inheritdoc />
    public partial class Indexes : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Files_RootId",
                table: "Files");

            migrationBuilder.CreateIndex(
                name: "IX_Rows_HasLinkConflict",
                table: "Rows",
                column: "HasLinkConflict",
                filter: "\"HasLinkConflict\"");

            migrationBuilder.CreateIndex(
                name: "IX_IssueRecords_Id_Source",
                table: "IssueRecords",
                columns: new[] { "Id", "Source" },
                filter: "NOT \"HasCurrentDetails\" AND NOT \"IsGone\"");

            migrationBuilder.CreateIndex(
                name: "IX_Files_Presence",
                table: "Files",
                column: "Presence",
                filter: "\"TagProblem\" IS NOT NULL");

            migrationBuilder.CreateIndex(
                name: "IX_Files_RootId_Presence",
                table: "Files",
                columns: new[] { "RootId", "Presence" });

            migrationBuilder.CreateIndex(
                name: "IX_Books_CoverAgrees",
                table: "Books",
                column: "CoverAgrees");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropIndex(
                name: "IX_Rows_HasLinkConflict",
                table: "Rows");

            migrationBuilder.DropIndex(
                name: "IX_IssueRecords_Id_Source",
                table: "IssueRecords");

            migrationBuilder.DropIndex(
                name: "IX_Files_Presence",
                table: "Files");

            migrationBuilder.DropIndex(
                name: "IX_Files_RootId_Presence",
                table: "Files");

            migrationBuilder.DropIndex(
                name: "IX_Books_CoverAgrees",
                table: "Books");

            migrationBuilder.CreateIndex(
                name: "IX_Files_RootId",
                table: "Files",
                column: "RootId");
        }
    }
}
