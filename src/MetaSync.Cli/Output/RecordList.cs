using System.Text.Json.Nodes;
using MetaSync.Catalog.Browsing;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Output;

/// <summary>Series and issues as their databases list them.</summary>
internal static class RecordList
{
    public static void PrintRecords(this Invocation run, IReadOnlyList<RecordRow> rows, bool ofIssues) =>
        run.Print(
            rows,
            new(
                "ID",
                "SERIES",
                "VOLUME",
                ofIssues ? "NO." : "ISSUES",
                ofIssues ? "DATE" : "PUBLISHER",
                ofIssues ? "TITLE" : ""
            ),
            row =>
                [
                    row.Issue?.Id ?? row.Series.Id,
                    row.Series,
                    row.Series.Volume,
                    (object?)row.Issue?.Number ?? row.Series.IssueCount,
                    (object?)row.Issue?.CoverDate ?? row.Series.Publisher,
                    Title(row.Issue),
                ],
            ToJson
        );

    private static JsonObject ToJson(RecordRow row)
    {
        var (series, issue) = row;
        var id = issue?.Id ?? series.Id;
        return new()
        {
            ["id"] = $"{id}",
            ["kind"] = id.Kind.Name(),
            ["series"] = series.Name,
            ["seriesYear"] = series.YearBegan,
            ["volume"] = series.Volume is { } volume ? $"{volume}" : null,
            ["number"] = issue?.Number.ToString(),
            ["year"] = issue is null ? series.YearBegan : issue.CoverDate?.Year,
            ["title"] = Title(issue),
            ["publisher"] = series.Publisher,
            ["issueCount"] = series.IssueCount,
            ["ids"] = (issue?.Links ?? series.Links).Prepend(id).ToJson(),
        };
    }

    private static string? Title(SourceIssue? issue) => issue?.Describe().Text(Field.Title);
}
