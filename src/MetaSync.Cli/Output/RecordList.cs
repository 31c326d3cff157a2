using MetaSync.Catalog.Browsing;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;

namespace MetaSync.Cli.Output;

/// <summary>Series and issues as their databases list them.</summary>
internal static class RecordList
{
    public static void PrintRecords(this Invocation run, IReadOnlyList<RecordRow> rows, bool ofIssues)
    {
        var table = new Table(
            "ID",
            "SERIES",
            "VOLUME",
            ofIssues ? "NO." : "ISSUES",
            ofIssues ? "DATE" : "PUBLISHER",
            ofIssues ? "TITLE" : ""
        );

        foreach (var (series, issue) in rows)
        {
            var id = issue?.Id ?? series.Id;
            table.Add(
                id,
                series,
                series.Volume,
                (object?)issue?.Number ?? series.IssueCount,
                (object?)issue?.CoverDate ?? series.Publisher,
                Title(issue)
            );
            if (run.WantsJson)
            {
                run.Screen.Json(
                    new()
                    {
                        ["id"] = $"{id}",
                        ["kind"] = id.Kind.Name(),
                        ["series"] = series.Name,
                        ["volume"] = series.Volume is { } volume ? $"{volume}" : null,
                        ["number"] = issue?.Number.ToString(),
                        ["year"] = issue is null ? series.YearBegan : issue.CoverDate?.Year,
                        ["title"] = Title(issue),
                        ["publisher"] = series.Publisher,
                        ["issueCount"] = series.IssueCount,
                        ["ids"] = (issue?.Links ?? series.Links).Prepend(id).ToJson(),
                    }
                );
            }
        }

        if (!run.WantsJson && rows.Count > 0)
        {
            run.Screen.Table(table);
        }
    }

    private static string? Title(SourceIssue? issue) => issue?.Describe().Text(Field.Title);
}
