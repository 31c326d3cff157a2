using System.CommandLine;
using System.Text.Json.Nodes;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Merging;

internal sealed class DiffCommand : MetaSyncCommand
{
    private readonly QueryArgument _books = new("BOOK", isRequired: true);
    private readonly Option<bool> _fetch = Flag(
        "--fetch",
        "First fetch all that the sources have under the book's ids, at up to a request each"
    );
    private readonly Option<bool> _full = Flag("--full", "Show whole values, one under the other");

    public DiffCommand()
        : base(
            "diff",
            "Show what the file, each source and you say of a book, side by side",
            "diff 42",
            "diff \"Saga 012.cbz\" --fetch --full"
        )
    {
        Add(_books);
        Add(_fetch);
        Add(_full);
    }

    public override string Guide =>
        "A star marks the values that are shown. `metasync pick` takes a field from another source.";

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var (store, query) = (await run.OpenCatalogAsync(token), _books.Read(run));
        if (run.Get(_fetch))
        {
            var linker = new Linker(store, run.Sources.Ready, run.Settings.Matching);
            await SourceJob.RunAsync(
                run,
                wait: false,
                () => linker.CompleteAsync(query, run.Settings.Merging.Sources, token),
                token
            );
        }

        var shelf = new Shelf(store);
        List<BookDetails> books = shelf.List(query).ToList() is [_, ..] rows
            ? rows.ConvertAll(shelf.Show)
            : throw Decisions.NoSuchBook();
        books.ForEach(run.WantsJson ? book => run.Screen.Json(ToJson(book)) : book => Print(run, book));
        if (
            !run.WantsJson
            && run.Sources.Credits(books.SelectMany(book => book.Metadata.Origins, (_, origin) => origin.Name))
                is { Length: > 0 } credits
        )
        {
            run.Screen.Note(credits);
        }

        return run.Stops.Report() ?? ExitStatus.Done;
    }

    private static IEnumerable<Field> FieldsOf(List<Origin> columns) =>
        columns.SelectMany(origin => origin.Metadata.Values.Keys).Distinct().Order();

    private static JsonObject ToJson(BookDetails book)
    {
        var columns = book.Metadata.SideBySide();
        return new()
        {
            ["id"] = $"{book.Row.Id}",
            ["path"] = book.Row.Path,
            ["fields"] = JsonShapes.Object(
                FieldsOf(columns),
                field => field.Name(),
                field => ToJson(book.Metadata, field, columns)
            ),
        };
    }

    private static JsonObject ToJson(MergedMetadata book, Field field, List<Origin> columns) =>
        new()
        {
            ["shown"] = field.ToJson(book.Shown.List(field)),
            ["origin"] = book.OriginOf(field),
            ["values"] = JsonShapes.Object(
                columns.Where(origin => origin.Metadata.Values.ContainsKey(field)),
                origin => origin.Name,
                origin => field.ToJson(origin.Metadata.List(field))
            ),
        };

    private static string Cell(MergedMetadata book, Field field, Origin origin)
    {
        var isShown =
            book.OriginOf(field) is { } from
            && (
                origin.Name is Origin.Edit
                    ? from.StartsWith("edit", StringComparison.Ordinal)
                    : from.Split(' ', ',').Contains(origin.Name)
            );
        return origin.Metadata.Values.TryGetValue(field, out var values)
            ? $"{(isShown ? '*' : ' ')}{(values is [] ? "(cleared)" : string.Join(", ", values))}"
            : "";
    }

    private void Print(Invocation run, BookDetails book)
    {
        var columns = book.Metadata.SideBySide();
        var table = run.Get(_full)
            ? new Table { MayCut = false }
            : new Table(["FIELD", .. columns.Select(origin => $" {origin.Name.ToUpperInvariant()}")]) { Widest = 40 };
        foreach (var field in FieldsOf(columns))
        {
            var cells = columns.ConvertAll(origin => (origin.Name, Text: Cell(book.Metadata, field, origin)));
            object?[][] lines = run.Get(_full)
                ?
                [
                    .. cells
                        .Where(cell => cell.Text is not "")
                        .Select((cell, index) => new[] { index == 0 ? field.Name() : "", cell.Name, cell.Text }),
                ]
                :
                [
                    [field.Name(), .. cells.Select(cell => cell.Text)],
                ];
            Array.ForEach(lines, table.Add);
        }

        run.Screen.Line(book.Row.Path);
        run.Screen.Table(table);
    }
}
