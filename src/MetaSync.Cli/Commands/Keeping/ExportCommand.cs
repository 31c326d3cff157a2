using System.CommandLine;
using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using MetaSync.Catalog.Keeping;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core.Metadata;

namespace MetaSync.Cli.Commands.Keeping;

internal sealed class ExportCommand : MetaSyncCommand
{
    private readonly QueryArgument _query = new("QUERY", isRequired: false);
    private readonly Option<Format> _format = new("--format")
    {
        Description = "JSON lines, which `restore` reads, or a table",
        HelpName = "json|csv",
    };

    public ExportCommand()
        : base(
            "export",
            "Print the books with all their fields, and your decisions",
            "export > library.jsonl",
            "export --format csv > library.csv"
        )
    {
        Add(_query);
        Add(_format);
    }

    private enum Format
    {
        Json,
        Csv,
    }

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var books = new DecisionArchive(await run.OpenCatalogAsync(token)).Export(_query.Read(run));
        if (run.Get(_format) is Format.Csv)
        {
            WriteCsv(books, run.Surroundings.Out);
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

    /// <summary>A cell that a spreadsheet would take for a formula gets a quote before it.</summary>
    private static void WriteCsv(IEnumerable<ExportedBook> books, TextWriter output)
    {
        var fields = Enum.GetValues<Field>();
        using var csv = new CsvWriter(
            output,
            new CsvConfiguration(CultureInfo.InvariantCulture) { InjectionOptions = InjectionOptions.Escape },
            leaveOpen: true
        );
        Write(["id", "path", "status", "pages", "ids", .. fields.Select(Fields.Name)]);
        foreach (var (row, shown, _) in books)
        {
            Write([
                $"{row.Id}",
                row.Path,
                row.Status.Name(),
                $"{row.Pages}",
                string.Join(' ', shown.Ids),
                .. fields.Select(field => string.Join(", ", shown.List(field))),
            ]);
        }

        void Write(List<string> cells)
        {
            cells.ForEach(cell => csv.WriteField(Screen.Safe(cell).Trim()));
            csv.NextRecord();
        }
    }
}
