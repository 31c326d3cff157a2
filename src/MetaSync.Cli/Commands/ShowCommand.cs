using System.Text.Json.Nodes;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Linking;
using MetaSync.Core.Matching;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

internal sealed class ShowCommand : MetaSyncCommand
{
    private readonly QueryArgument _books = new("BOOK", isRequired: true);

    public ShowCommand()
        : base(
            "show",
            "Show a book, where each field came from, and the evidence for its match",
            "show 42",
            "show \"Saga 012.cbz\" --json"
        ) => Add(_books);

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var store = await run.OpenCatalogAsync(token);
        var shelf = new Shelf(store);
        if (shelf.List(_books.Read(run)).ToList() is not [_, ..] rows)
        {
            throw Decisions.NoSuchBook();
        }

        foreach (var (index, book) in rows.Select(shelf.Show).Index())
        {
            var reading = new ReadingView(store, book.Row.Id, run.Surroundings.Clock);
            if (run.WantsJson)
            {
                var json = ToJson(book);
                reading.AddTo(json);
                (json["urls"], json["attribution"]) = (Pages(book).ToJson(), Credits(book, run));
                run.Screen.Json(json);
            }
            else
            {
                Print(book, reading, run, isFirst: index == 0);
            }
        }

        return ExitStatus.Done;
    }

    private static void Print(BookDetails book, ReadingView reading, Invocation run, bool isFirst)
    {
        var (screen, shown) = (run.Screen, book.Metadata.Shown);
        if (!isFirst)
        {
            screen.Line();
        }

        string?[] facts = [$"book {book.Row.Id}", book.Row.Status.Name(), FileType(book), book.Row.Pages?.Of("page")];
        book.Files.ToList().ForEach(screen.Line);
        screen.Line(string.Join(", ", facts.OfType<string>()));
        screen.Line();
        var fields = new Table { Indent = "  ", MayCut = false };
        foreach (var (field, values) in shown.Values.OrderBy(each => each.Key))
        {
            fields.Add(field.Name(), $"[{book.Metadata.OriginOf(field)}]", string.Join(", ", values));
        }

        if (shown.Ids.Count > 0)
        {
            fields.Add("ids", "", string.Join(", ", shown.Ids));
        }

        foreach (var page in Pages(book))
        {
            fields.Add("page", "", page);
        }

        reading.AddTo(fields);
        screen.Table(fields);
        foreach (var (index, suggestion) in book.Suggestions.Index())
        {
            screen.Line();
            screen.Line(
                $"{Heading(book, index)} {suggestion.Label}, {suggestion.Issue ?? suggestion.Series}, "
                    + $"with {suggestion.Score()} points:"
            );
            var evidence = new Table { Indent = "  " };
            suggestion
                .Evidence.ToList()
                .ForEach(each => evidence.Add(each.Points().PadLeft(4), each.Kind.Name(), each.Text));
            screen.Table(evidence);
        }

        foreach (var line in Closing(book, run))
        {
            screen.Line();
            screen.Line(line);
        }
    }

    private static IEnumerable<string> Closing(BookDetails book, Invocation run)
    {
        foreach (var remark in book.Remarks)
        {
            yield return $"Note: {remark}.";
        }

        if (
            book.AskAgainAt is { } time
            && book.Row.Status is BookStatus.Series or BookStatus.Review or BookStatus.Unmatched
        )
        {
            yield return $"It is asked about again after {Words.Time(time, run.Surroundings.Clock)}, "
                + "or when a source adds to its series.";
        }

        if (Credits(book, run) is { Length: > 0 } credits)
        {
            yield return credits;
        }
    }

    private static string Credits(BookDetails book, Invocation run) =>
        run.Sources.Credits(
            book.Metadata.Origins.Select(origin => origin.Name)
                .Concat(book.Suggestions.Select(suggestion => suggestion.Series.Source))
                .Concat(book.Metadata.Shown.Ids.Where(_ => book.IsIdentified).Select(id => id.Source))
        );

    /// <summary>The book's page in each database, which some of their terms ask for.</summary>
    private static IEnumerable<string> Pages(BookDetails book) =>
        book
            .Metadata.Shown.Ids.OrderBy(id => id.Kind)
            .DistinctBy(id => id.Source)
            .Select(Addresses.Of)
            .OfType<string>();

    /// <summary>As a query's <c>filetype:</c> takes it.</summary>
    private static string? FileType(BookDetails book) => book.Format?.Name().ToLowerInvariant();

    private static string Heading(BookDetails book, int index) =>
        Accepted(book) is null ? "Candidate:"
        : index == 0 ? "Matched to"
        : "Runner-up:";

    private static Suggestion? Accepted(BookDetails book) =>
        book.IsIdentified && book.Suggestions is [var first, ..] ? first : null;

    private static JsonObject ToJson(BookDetails book)
    {
        var shown = book.Metadata.Shown;
        var fields = shown.Values.OrderBy(each => each.Key).ToList();
        var json = book.Row.ToJson();
        json["fileType"] = FileType(book);
        json["coverHash"] = book.Cover?.ToString();
        json["seriesIds"] = shown.Ids.Where(id => id.Kind is IdKind.Series).ToJson();
        json["files"] = book.Files.ToJson();
        json["fields"] = shown.ToJson();
        json["origins"] = JsonShapes.Object(
            fields,
            field => field.Key.Name(),
            field => book.Metadata.OriginOf(field.Key)
        );
        json["evidence"] = (Accepted(book)?.Evidence ?? []).ToJson();
        json["candidates"] = JsonShapes.Array(book.Suggestions, ToJson);
        json["remarks"] = book.Remarks.ToJson();
        return json;
    }

    private static JsonObject ToJson(Suggestion suggestion) =>
        new()
        {
            ["id"] = $"{suggestion.Issue ?? suggestion.Series}",
            ["label"] = suggestion.Label,
            ["score"] = suggestion.Score(),
            ["evidence"] = suggestion.Evidence.ToJson(),
        };
}
