using System.CommandLine;
using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Syncing;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Values;
using MetaSync.Sites;

namespace MetaSync.Cli.Commands.Linking;

internal sealed class ResolveCommand : MetaSyncCommand
{
    private readonly Argument<string[]> _ids = new("ID")
    {
        Description = "Ids, pages' addresses, barcodes, or files of them. With none, standard input",
    };
    private readonly Option<string[]> _from = new("--from")
    {
        Description = "Read the ids from this list or CSV; or a site's page from this saved copy. Repeat it for more",
        HelpName = "FILE",
    };
    private readonly Option<string> _column = new("--column")
    {
        Description = "The heading of the column that holds them",
        HelpName = "NAME",
    };
    private readonly Option<string> _prefix = new("--prefix")
    {
        Description = "Whose the bare numbers are, as in comicvine or metron:series",
        HelpName = "PREFIX",
    };
    private readonly Option<bool> _issues = Flag("--issues", "Resolve every issue of each series too");
    private readonly Option<bool> _thorough = Flag(
        "--thorough",
        "Ask even what the catalog can answer, and have inferred links confirmed"
    );
    private readonly Option<bool> _csv = Flag("--csv", "Print a table with a column for each database");
    private readonly Option<bool> _wait = SourceJob.WaitOption();

    public ResolveCommand()
        : base(
            "resolve",
            "Turn any id, address or barcode into the ids of every other database",
            "resolve comicvine:319366 upc:76194124438900111 isbn:978-1-60706-601-9",
            "resolve https://anilist.co/manga/30011 metron:creator:3",
            "resolve metron:series:916 --issues --csv",
            "resolve --from wanted.csv --json"
        )
    {
        Add(_ids);
        new Option[] { _from, _column, _prefix, _issues, _thorough, _csv, _wait }
            .ToList()
            .ForEach(Add);
    }

    public override string Guide =>
        """
            An id is SOURCE:N for an issue, or SOURCE:KIND:N for a series, creator, character, team, arc or publisher.
            Codes are upc:, isbn: and sku:. It needs no file, and what the catalog can link costs no request.
            Exit status: 0 done, 2 no id could be read or found, 3 some could not, 75 a source has paused.
            """;

    protected override async Task<ExitStatus> RunAsync(Invocation run, CancellationToken token)
    {
        var prefix = run.Get(_prefix) is { } word
            ? TypedId.Prefix(word)
                ?? throw new UsageException($"--prefix {word} names no database. Give one such as comicvine.")
            : null;
        var inputs = Cells(run).Select(cell => Input.Of(run, cell, prefix)).ToList();
        if (inputs.Count == 0)
        {
            throw new UsageException("No id was given. Name some, as in `metasync resolve metron:1`, or pipe them in.");
        }

        var resolver = new Resolver(
            await run.OpenCatalogAsync(token),
            run.Sources.Ready,
            run.Settings.Matching,
            run.Get(_thorough)
        );
        var (all, found) = (
            inputs,
            (IReadOnlyDictionary<ExternalId, Resolution>)new Dictionary<ExternalId, Resolution>()
        );
        await SourceJob.RunAsync(run, run.Get(_wait), ResolveAsync, token);

        List<ResolvedId> results =
        [
            .. all.Select(input => Explain(run, input, input.Id is null ? null : found[input.Id])),
        ];
        new ResolutionView(run).Print(results, run.Get(_csv));
        var failed = results.Count(result => result.Problem is not null);
        return run.Stops.Report()
            ?? (
                failed == 0 ? ExitStatus.Done
                : failed < results.Count ? ExitStatus.SomeFilesFailed
                : ExitStatus.Usage
            );

        async Task ResolveAsync()
        {
            all = [];
            foreach (var input in inputs)
            {
                var issues =
                    run.Get(_issues) && input.Id is { Kind: IdKind.Series } series
                        ? await resolver.IssuesOfAsync(series, token)
                        : [];
                all.AddRange([input, .. issues.Select(issue => new Input(new($"{issue}"), issue))]);
            }

            found = await resolver.ResolveAsync([.. all.Select(input => input.Id).OfType<ExternalId>()], token);
        }
    }

    private static ResolvedId Explain(Invocation run, Input input, Resolution? resolution)
    {
        var problem = input.Problem ?? (resolution is { IsKnown: false } ? WhyUnknown(run, input.Id!) : null);
        return new(input.Cell.Text, input.Id?.Kind, problem is null ? resolution?.Cluster : null, problem)
        {
            Place = input.Cell.Place,
            Gone = problem is null ? resolution?.Gone ?? [] : [],
        };
    }

    private static string WhyUnknown(Invocation run, ExternalId id)
    {
        var asked = run.Sources.Ready.Knowing(id);
        var titles = string.Join(" or ", asked.Select(session => SourceNames.Title(session.Name)));
        var own = run.Sources.Find(id.Source) is { } source ? run.Sources.WhySkipped(source) : null;
        return id.Source is SourceNames.Upc && !Barcodes.HasCheckDigit(id)
                ? $"{id} is no UPC: its check digit is wrong. Compare it with the cover."
            : run.IsOffline && !asked.Any(session => session.Source.Traits.IsLocal)
                ? $"The catalog does not hold {id}. Run it again without --offline."
            : asked.Any(session => session.Stop is not null) ? $"{id} could not be looked up now."
            : asked.Count == 0
                ? own is null ? SourceSet.NoneKnows(id)
                    : $"{id} cannot be looked up. {own}"
            : $"{id} was not found in {titles}. Check the id and its kind; `metasync search TITLE` shows the "
                + $"ids there are. {own}".TrimEnd();
    }

    private IEnumerable<IdCell> Cells(Invocation run)
    {
        List<string> words = [.. run.Get(_ids) ?? []];
        var from = (run.Get(_from) ?? []).ToLookup(ProviderRegistry.IsSavedPage);

        // An address that is typed is that of the first saved page, and any other page says its own.
        var typed = words is [var only] ? only : null;
        var saved = from[true].Select((page, index) => run.Sites.UseSaved(page, index == 0 ? typed : null)).ToList();
        words.AddRange(saved.Skip(words is [] ? 0 : 1));

        var files = words.FindAll(word => word is "-" || (File.Exists(word) && TypedId.TryRead(word) is null));
        List<string> tables =
            from[false].Any() ? [.. files, .. from[false]]
            : words is [] && !run.Surroundings.InputIsTerminal ? ["-"]
            : files;
        return words
            .Where(word => !files.Contains(word))
            .Select(word => new IdCell(word))
            .Concat(tables.SelectMany(path => Cells(run, path)));
    }

    /// <summary>
    /// Under headings a line is one thing, whose first id stands for it. Without them each cell is its own.
    /// </summary>
    private IEnumerable<IdCell> Cells(Invocation run, string path)
    {
        var (name, text) = IdTable.Read(run, path);
        var table = new IdTable(name, text);
        List<int?> columns = run.Get(_column) is { } heading
            ?
            [
                table.Column(heading)
                    ?? throw new UsageException(
                        $"{name}: it has no column {heading}. Its headings are: {string.Join(", ", table.Headings)}."
                    ),
            ]
            : [.. table.IdColumns().Cast<int?>()];
        return table
            .Rows(columns)
            .SelectMany(row => row.OfType<IdCell>().Take(table.Headings.Count > 0 ? 1 : row.Length));
    }

    private sealed record Input(IdCell Cell, ExternalId? Id, string? Problem = null)
    {
        public static Input Of(Invocation run, IdCell cell, string? prefix)
        {
            try
            {
                return new(cell, run.Sources.Sites.ReadId(cell.Text, prefix ?? cell.Prefix));
            }
            catch (UsageException error)
            {
                return new(cell, null, error.Message);
            }
        }
    }
}
