using System.Text.Json.Nodes;
using MetaSync.Catalog.Scanning;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Core.Matching;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Output;

/// <summary>What several commands print.</summary>
internal static class Reports
{
    /// <returns>How many there were.</returns>
    public static int PrintBooks(this Invocation run, IEnumerable<BookRow> books) =>
        run.Print(
            books,
            new("ID", "STATUS", "SERIES", "NO.", "YEAR", "READ", "TITLE", "FILE"),
            book =>
                [
                    book.Id,
                    book.Status.Name(),
                    book.SeriesLabel(),
                    book.Number ?? (book.Volume is null ? null : $"v{book.Volume}"),
                    book.Year,
                    book.Read ? "yes" : null,
                    book.Title,
                    Path.GetFileName(book.Path),
                ],
            JsonShapes.ToJson
        );

    /// <summary>Each item as a row of a table, or as a line of JSON, which is printed as soon as it is there.</summary>
    /// <param name="whenNone">The note for no item.</param>
    /// <returns>How many there were.</returns>
    public static int Print<T>(
        this Invocation run,
        IEnumerable<T> items,
        Table table,
        Func<T, object?[]> row,
        Func<T, JsonObject> json,
        string? whenNone = null
    )
    {
        var count = 0;
        foreach (var item in items)
        {
            count++;
            if (run.WantsJson)
            {
                run.Screen.Json(json(item));
            }
            else
            {
                table.Add(row(item));
            }
        }

        if (count == 0 && whenNone is not null)
        {
            run.Screen.Note(whenNone);
        }
        else if (count > 0 && !run.WantsJson)
        {
            run.Screen.Table(table);
        }

        return count;
    }

    /// <summary>Says what a command has done, which a program also gets as JSON.</summary>
    public static void Tell(this Invocation run, string sentence, params IEnumerable<JsonObject> objects)
    {
        objects.Where(_ => run.WantsJson).ToList().ForEach(run.Screen.Json);
        run.Screen.Note(sentence);
    }

    /// <summary>For a table whose rows are not one for each object.</summary>
    public static void Print(this Invocation run, Table table, IEnumerable<JsonObject> objects, string whenNone)
    {
        var isEmpty = true;
        foreach (var json in run.WantsJson ? objects : objects.Take(1))
        {
            isEmpty = false;
            if (run.WantsJson)
            {
                run.Screen.Json(json);
            }
        }

        if (isEmpty)
        {
            run.Screen.Note(whenNone);
        }
        else if (!run.WantsJson)
        {
            run.Screen.Table(table);
        }
    }

    public static string Describe(this ScanReport scan)
    {
        var changes = Listed(
            (scan.Added, "new"),
            (scan.Changed, "changed"),
            (scan.Moved, "moved"),
            (scan.Missing, "missing"),
            (scan.Unavailable, "unavailable"),
            (scan.Failed, "with a problem")
        );
        return $"Scanned {scan.Files.Of("file")}: {changes ?? (scan.Files == 0 ? "no books were found" : "nothing changed")}.";
    }

    public static string Describe(this CatalogSummary summary) => summary.Books.Describe();

    public static string Describe(this IReadOnlyDictionary<BookStatus, int> books) =>
        Listed([.. Enum.GetValues<BookStatus>().Select(status => (books.GetValueOrDefault(status), Phrase(status)))])
            is { } statuses
            ? $"{books.Values.Sum().Of("book")}: {statuses}."
            : "The catalog is empty.";

    /// <summary>What a source's pause leaves undone, or null if nothing.</summary>
    public static string? Backlog(this CatalogSummary summary, string source) =>
        summary[BookStatus.Waiting] > 0
            ? $"{summary[BookStatus.Waiting].Of("book waits", "books wait")} to be identified"
        : summary.AwaitingDetails.GetValueOrDefault(source) is > 0 and var books
            ? $"{books.Of("book waits", "books wait")} for details"
        : null;

    private static string Phrase(BookStatus status) =>
        status switch
        {
            BookStatus.Series => "known only by series",
            BookStatus.Review => "to review",
            _ => status.Name(),
        };

    private static string? Listed(params (int Count, string What)[] counts) =>
        counts.Where(each => each.Count > 0).Select(each => $"{Words.Figure(each.Count)} {each.What}").ToList()
            is [_, ..] parts
            ? string.Join(", ", parts)
            : null;
}
