using MetaSync.Catalog.Browsing;
using MetaSync.Catalog.Matching;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Cli.Hosting;
using MetaSync.Cli.Output;
using MetaSync.Core;
using MetaSync.Core.Linking;
using MetaSync.Core.Matching;
using MetaSync.Core.Querying;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Cli.Commands;

/// <summary>Asks about one doubtful run after another. Putting one off decides nothing.</summary>
internal sealed class ReviewPrompt(Invocation run, CatalogStore store)
{
    public const string Keys = "A number accepts. Or paste an id, (s)earch WORDS, (i)gnore, (l)ater, (q)uit.";
    private const int FilesShown = 4;
    private const int ResultsShown = 20;

    private readonly HashSet<long> _putOff = [];

    private Screen Screen => run.Screen;

    public async Task RunAsync(Query query, CancellationToken token)
    {
        var runs = new DoubtfulRuns(store);
        while (
            runs.List(query).Where(each => !each.Books.All(book => _putOff.Contains(book.Id))).ToList()
                is [var next, ..] open
        )
        {
            Describe(next, open.Count);
            if (!await SettleAsync(next, token))
            {
                break;
            }
        }

        var left = runs.List(query).Sum(each => each.Books.Count);
        Screen.Line(left == 0 ? "Nothing is left to review." : $"{left.Of("book is", "books are")} left to review.");
    }

    private void Describe(DoubtfulRun doubtful, int runsLeft)
    {
        Screen.Line(
            $"{doubtful.Title ?? "No title"}: {doubtful.Books.Count.Of("book")} "
                + $"in {doubtful.Folder} ({runsLeft.Of("run")} left)"
        );
        foreach (var book in doubtful.Books.Take(FilesShown))
        {
            Screen.Line($"    {Path.GetFileName(book.Path)}");
        }

        if (doubtful.Books.Count > FilesShown)
        {
            Screen.Line(
                $"    and {doubtful.Books.Count - FilesShown} more, up to {Path.GetFileName(doubtful.Books[^1].Path)}"
            );
        }
    }

    /// <returns>False if the user has had enough.</returns>
    private async Task<bool> SettleAsync(DoubtfulRun doubtful, CancellationToken token)
    {
        List<long> all = [.. doubtful.Books.Select(book => book.Id)];
        var options = Offer(doubtful.Options, all.Count);
        while (await Screen.AskAsync("> ", token) is { } line)
        {
            try
            {
                var typedWords = line.Trim().Split(' ', 2);
                switch (typedWords[0].ToLowerInvariant(), typedWords[1..])
                {
                    case ("q" or "quit", []):
                        return false;
                    case ("" or "l" or "later", []):
                        _putOff.UnionWith(all);
                        Screen.Line();
                        return true;
                    case ("i" or "ignore", []):
                        new Decisions(store, run.Surroundings.Clock).Ignore(Query.OfBooks(all));
                        Screen.Line();
                        return true;
                    case ("s" or "search", var words):
                        options = Offer(
                            await SearchAsync(words.FirstOrDefault() ?? doubtful.Title, doubtful, token),
                            all.Count
                        );
                        break;
                    case (var typed, []) when options.ElementAtOrDefault((typed.AsInteger() ?? 0) - 1) is { } option:
                        return await ChooseAsync(option.Books, option.Id, token);
                    case ({ Length: <= 2 }, _):
                        Screen.Note("That is no choice here.");
                        break;
                    default:
                        return await ChooseAsync(all, TypedId.Read(line), token);
                }
            }
            catch (UsageException error)
            {
                Screen.Note(error.Message);
            }
            catch (SourceException stop) when (stop.Trouble is not SourceTrouble.Refused)
            {
                Screen.Note(run.Stops.Explain(stop).Message);
            }
        }

        return false;
    }

    private IReadOnlyList<RunOption> Offer(IReadOnlyList<RunOption> options, int books)
    {
        foreach (var (index, option) in options.Index())
        {
            var share = option.Books.Count < books ? $", for {option.Books.Count} of the books" : "";
            Screen.Line($"  {index + 1}  {option.Label}, {option.Id}{share}");
            if (option.Evidence.Count > 0)
            {
                Screen.Line($"       {string.Join("; ", option.Evidence.Select(evidence => evidence.Text))}");
            }
        }

        Screen.Line(Keys);
        return options;
    }

    private async Task<IReadOnlyList<RunOption>> SearchAsync(
        string? words,
        DoubtfulRun doubtful,
        CancellationToken token
    )
    {
        var title = SeriesTitle.From(words) ?? throw new UsageException("Say what to search for, as in: s tin harbor");
        var found = await Searcher.OptionsAsync(store, run.Sources.Ready, doubtful, title, token);
        return found.Count == 0
            ? throw (Exception?)run.Sources.Ready.Stopped.FirstOrDefault()?.Stop
                ?? new UsageException($"No source has a series with the words \"{title}\".")
            : [.. found.Take(ResultsShown)];
    }

    private async Task<bool> ChooseAsync(IReadOnlyList<long> books, ExternalId id, CancellationToken token)
    {
        var chosen = Query.OfBooks(books);
        await new Chooser(store, run.Sources.Ready, run.Settings.Matching).ChooseAsync(chosen, id, token);
        var outcome = new Shelf(store).List(chosen).CountBy(book => book.Status).ToDictionary();
        Screen.Line(outcome.Describe());
        Screen.Line();

        // A series that lists one number twice leaves a book in doubt, and the same answer would not settle it.
        if (outcome.GetValueOrDefault(BookStatus.Review) == books.Count)
        {
            _putOff.UnionWith(books);
        }

        return true;
    }
}
