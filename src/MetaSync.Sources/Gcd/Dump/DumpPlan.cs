using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>
/// Identifies the books of one title. Asking is free, so every id is looked up and every series of the title is
/// weighed. What costs is each issue that the catalog must then keep, so only those that can matter are given.
/// </summary>
internal sealed class DumpPlan(DumpTables tables, Investigation investigation)
{
    /// <summary>How many longer titles are offered for review, where no series has the books' own.</summary>
    private const int MostLikeTitles = 10;

    private readonly DumpRecords _records = new(tables);
    private readonly List<BookClues> _books = [.. investigation.Verdicts.Select(verdict => verdict.Book)];

    public void Run()
    {
        var ids = _books.SelectMany(book => book.Ids.Prepend(book.Choices.Issue)).OfType<ExternalId>();
        var named = _records.Find(
            ids.Where(id => id.Kind is IdKind.Issue && GcdDumpGateway.CanFind(id)),
            withDetails: false
        );
        var chosen = _books.SelectMany(GcdIds.SeriesNamedBy).Select(NumericIds.Number).ToHashSet();
        var selections = chosen
            .Union(named.Series.Select(series => series.Id.Number()))
            .Union(Titled())
            .Select(id => tables.Row(Key.Series, id))
            .OfType<DumpRow>()
            .Select(row => Select(row, isChosen: chosen.Contains(row.Id)))
            .ToList();

        var found = Answer.Of([.. selections.Select(each => _records.Rows(each.Series, each.Issues)), named]);
        investigation.Known.Learn(found.Series, found.Issues);
        selections.ForEach(selection => selection.MarkListed(investigation.Known));
        ForgetDeleted(selections);
    }

    private List<int> Titled()
    {
        var titles = _books.SelectMany(book => book.Readings).Where(reading => reading.Title is not null).ToList();
        var stated = titles.Where(reading => !reading.IsGuess).Select(reading => reading.Title!).Distinct().ToList();
        var exact = stated.SelectMany(tables.SeriesTitled).ToList();
        return exact.Count > 0
            ? exact
            :
            [
                .. titles.Select(reading => reading.Title!).Distinct().SelectMany(tables.SeriesTitled),
                .. stated.Take(1).SelectMany(title => tables.SeriesBeginning(title, MostLikeTitles)),
            ];
    }

    private IssueSelection Select(DumpRow row, bool isChosen)
    {
        var (series, issues) = (_records.ToSeries(row), tables.IssuesOf(row.Id));

        // A series' stated years can be wrong, so its issues' own may widen them.
        var years = issues.ConvertAll(issue => issue.Year);
        var lifetime = new Lifetime(
            years.Append(series.YearBegan).Min(),
            row.Number("year_ended") is { } ended ? years.Append(ended).Max() : null
        );
        var folders = _books.Where(book => isChosen || lifetime.MayHold(book)).Select(book => book.Folder).ToHashSet();
        return new(series, issues, _books.FindAll(book => folders.Contains(book.Folder)));
    }

    /// <summary>The catalog may hold an issue from an earlier dump, which would rival its successor.</summary>
    private void ForgetDeleted(List<IssueSelection> selections)
    {
        var deleted = selections
            .SelectMany(selection => investigation.Known.IssuesOf(selection.Series).Where(selection.Lacks))
            .Where(issue => tables.HasAbove(Key.Issue, issue.Id.Number()))
            .ToList();
        deleted.ForEach(issue => investigation.Known.LearnGone(issue.Id));
    }
}
