using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Syncing;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Matching;

/// <summary>The books of one title, from the catalog to an investigation and back.</summary>
internal sealed class TitleCase
{
    private readonly Dictionary<long, BookFacts> _books;

    private TitleCase(List<BookFacts> books, Investigation investigation) =>
        (_books, Investigation) = (books.ToDictionary(facts => facts.Book.Id), investigation);

    public Investigation Investigation { get; }

    /// <summary>True where several books would be matched although not one of their covers agrees.</summary>
    public bool RestsOnNames =>
        Investigation
            .Verdicts.Where(verdict => verdict is { Status: BookStatus.Matched, IsProven: false })
            .Count(verdict => verdict.Accepted?.CoverAgrees is false) >= 3;

    public static TitleCase Open(
        CatalogContext catalog,
        List<BookFacts> books,
        HashSet<long> due,
        MatchSettings settings,
        IAnswerStore answers
    )
    {
        var titleKey = books[0].Book.TitleKey;
        var remembered = catalog
            .RememberedSeries.Where(kept => kept.TitleKey == titleKey)
            .OrderBy(kept => kept.Id)
            .ToList();
        var clues = books.ConvertAll(facts =>
        {
            var own = facts.Clues();
            var ofFolder = remembered.FindLast(kept =>
                (kept.RootId, kept.Folder) == (facts.Root.Id, facts.File.Folder) && kept.AfterBookId < facts.Book.Id
            );
            return own with
            {
                IsDue = due.Contains(own.BookId),
                UsualLanguage = own.UsualLanguage ?? settings.Language,
                Labels = [.. own.Labels, .. settings.Publishers],
                Choices = own.Choices with
                {
                    SeriesOfFolder = ofFolder?.SeriesId,
                    SeriesOfTitle = remembered.ConvertAll(kept => kept.SeriesId),
                },
            };
        });
        return new(books, new(clues, Held(catalog, books, clues), answers, Grain.Issue));
    }

    /// <returns>What should be said of some books, by their paths.</returns>
    public List<(string Path, string Remark)> Save(CatalogContext catalog, MatchSettings settings, DateTimeOffset now)
    {
        var (known, verdicts) = (Investigation.Known, Investigation.Verdicts);
        var series = verdicts
            .SelectMany(verdict =>
                verdict.Candidates.Select(candidate => candidate.Series).Concat(known.TitledLike(verdict.Book))
            )
            .DistinctBy(each => each.Id)
            .ToList();
        var changed = RecordKeeper.Keep(catalog, new(series, [.. series.SelectMany(known.IssuesOf)]));

        var remarks = new List<(string, string)>();
        var current = BookFacts
            .Load(catalog, [.. verdicts.Select(verdict => verdict.Book.BookId)])
            .ToDictionary(facts => facts.Book.Id);
        foreach (var verdict in verdicts)
        {
            if (current.GetValueOrDefault(verdict.Book.BookId) is not { } facts || !IsAsItWas(facts))
            {
                continue;
            }

            var book = facts.Book;
            remarks.AddRange(
                verdict.Remarks.Except(book.Findings?.Remarks ?? []).Select(remark => (facts.Path, remark))
            );
            var shown = verdict.Status is BookStatus.Matched ? verdict.Candidates.Take(2) : verdict.Candidates;
            book.Record(verdict.Status, verdict.Accepted, new([.. shown.Select(Suggestion.Of)], verdict.Remarks));
            if (verdict.Status is not BookStatus.Matched)
            {
                book.AskAgainAt = now + settings.WaitAfter(book.Attempts, isOld: verdict.Book.Year < now.Year - 2);
            }
        }

        Projection.Rebuild(catalog, current.Keys.Concat(changed.Books));
        return remarks;
    }

    /// <summary>While the source was asked, the user may have decided, or a scan may have found another file.</summary>
    private bool IsAsItWas(BookFacts now)
    {
        var before = _books[now.Book.Id];
        return (now.File.Path, now.File.Modified) == (before.File.Path, before.File.Modified)
            && now.Decisions.Select(decision => decision.Id)
                .SequenceEqual(before.Decisions.Select(decision => decision.Id));
    }

    /// <summary>The records of every series that these books name, by title or by id.</summary>
    private static Knowledge Held(CatalogContext catalog, List<BookFacts> books, List<BookClues> clues)
    {
        var titles = clues
            .SelectMany(book => book.Readings, (_, reading) => reading.Title?.Key)
            .OfType<string>()
            .Distinct()
            .ToList();
        var ids = clues
            .SelectMany(book => book.Ids.Concat(book.Choices.SeriesOfTitle).Append(book.Choices.Series))
            .Concat(books.Select(facts => facts.Book.SeriesId))
            .OfType<ExternalId>()
            .Where(id => id.Kind is IdKind.Series)
            .Distinct()
            .ToList();
        var series = catalog
            .SeriesRecords.Where(record => titles.Contains(record.TitleKey) || ids.Contains(record.Id))
            .Select(record => record.Series)
            .ToList();
        var seriesIds = series.ConvertAll(each => each.Id);
        var issues = catalog
            .IssueRecords.Where(record => seriesIds.Contains(record.SeriesId))
            .Select(record => new { record.Listed, record.IsGone })
            .ToList();

        var known = new Knowledge();
        known.Learn(series, issues.Select(issue => issue.Listed));
        issues.Where(issue => issue.IsGone).ToList().ForEach(issue => known.LearnGone(issue.Listed.Id));
        return known;
    }
}
