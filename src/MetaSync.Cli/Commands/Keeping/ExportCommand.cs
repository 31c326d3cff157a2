using System.CommandLine;
using MetaSync.Catalog.Keeping;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;

namespace MetaSync.Cli.Commands.Keeping;

internal sealed class ExportCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);
    private readonly Option<bool> _csv = Flag("--csv", "Print a table, and not the JSON lines that `restore` reads");

    public ExportCommand()
        : base(
            "export",
            "Print the books with all their fields, and your decisions",
            "export > library.jsonl",
            "export --csv > library.csv"
        )
    {
        Add(_query);
        Add(_csv);
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var books = new Exporter(await run.OpenCatalogAsync(token)).Export(_query.Read(run));
        if (run.Get(_csv) && !run.WantsJson)
        {
            var fields = Enum.GetValues<Field>();
            run.Screen.Csv(
                ["id", "path", "status", "pages", "ids", .. fields.Select(Fields.Name)],
                books.Select(book => Cells(book, fields))
            );
            return ExitStatus.Done;
        }

        foreach (var book in books)
        {
            var json = book.Row.ToJson();
            (json["fields"], json[RestoreCommand.Decisions]) = (book.Shown.ToJson(), book.Decisions);
            run.Screen.Json(json);
        }

        return ExitStatus.Done;
    }

    private static IEnumerable<string> Cells(ExportedBook book, Field[] fields) =>
        [
            $"{book.Row.Id}",
            book.Row.Path,
            book.Row.Status.Name(),
            $"{book.Row.Pages}",
            string.Join(' ', book.Shown.Ids),
            .. fields.Select(field => string.Join(", ", book.Shown.List(field))),
        ];
}
