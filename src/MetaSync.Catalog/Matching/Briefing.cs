using MetaSync.Catalog.Linking;
using MetaSync.Catalog.Showing;
using MetaSync.Catalog.Storage;
using MetaSync.Core.Linking;
using MetaSync.Core.Matching;
using MetaSync.Core.Sources;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Matching;

/// <summary>
/// Tells one source what the catalog knows of some titles: the clues, the user's choices, and its own records.
/// </summary>
internal sealed class Briefing
{
    private readonly CatalogContext _catalog;
    private readonly IMetadataSource _source;
    private readonly MatchSettings _settings;
    private readonly ILookup<string, RememberedSeries> _remembered;
    private readonly LinkGraph _links;

    public Briefing(CatalogContext catalog, IMetadataSource source, MatchSettings settings, List<BookFacts> books)
    {
        (_catalog, _source, _settings) = (catalog, source, settings);
        var keys = books.Select(facts => facts.Book.TitleKey).Distinct().ToList();
        var remembered = catalog
            .RememberedSeries.Where(kept => keys.Contains(kept.TitleKey))
            .OrderBy(kept => kept.Id)
            .ToList();
        var chosen = books
            .SelectMany(facts => facts.Decisions, (_, decision) => decision.Target)
            .Concat(remembered.Select(kept => kept.SeriesId));
        _remembered = remembered.ToLookup(kept => kept.TitleKey);
        _links = new(LinkStore.Around(catalog, chosen.OfType<ExternalId>().Where(id => id.Source != source.Name)));
    }

    /// <summary>Null where none of the books is for this source.</summary>
    public TitleCase? Open(List<BookFacts> books, HashSet<long> due, IAnswerStore answers)
    {
        var kind = books.Find(facts => due.Contains(facts.Book.Id))?.Kind;
        List<BookClues> clues =
        [
            .. books
                .Where(facts => facts.Kind == kind)
                .Select(facts => Clues(facts, due.Contains(facts.Book.Id)))
                .OfType<BookClues>(),
        ];
        return clues.Exists(book => book.IsDue)
            ? new(books, new(clues, Held(books, clues), answers, _source.Traits.Grain))
            : null;
    }

    /// <summary>
    /// Null for a book whose series the user chose in a database that is not linked to this one, and for prose that is
    /// no volume of a series, where this source has only series.
    /// </summary>
    private BookClues? Clues(BookFacts facts, bool isDue)
    {
        var (own, remembered) = (facts.Clues(), _remembered[facts.Book.TitleKey].ToList());
        var ofFolder = remembered.FindLast(kept =>
            (kept.RootId, kept.Folder) == (facts.Root.Id, facts.File.Folder) && kept.AfterBookId < facts.Book.Id
        );
        var isChosenElsewhere =
            (own.Choices.Series ?? ofFolder?.SeriesId) is { } chosen && Here(chosen) is null && IsAsked(own, ofFolder);
        return
            isChosenElsewhere
            || (
                _source.Traits.Grain is Grain.Series
                && facts.Kind is LibraryKind.Books
                && own is { Number: null, Choices.Series: null }
            )
            ? null
            : own with
            {
                IsDue = isDue,
                UsualLanguage = own.UsualLanguage ?? _settings.Language,
                Labels = [.. own.Labels, .. _settings.Publishers],
                Choices = new()
                {
                    Issue = Here(own.Choices.Issue),
                    Series = Here(own.Choices.Series),
                    SeriesOfFolder = Here(ofFolder?.SeriesId),
                    SeriesOfTitle = [.. remembered.Select(kept => Here(kept.SeriesId)).OfType<ExternalId>()],
                    Rejected = [.. own.Choices.Rejected.Select(id => Here(id) ?? id)],
                },
            };

        // A choice for the folder yields to the other sources once its own has found that it does not fit.
        bool IsAsked(BookClues book, RememberedSeries? kept) =>
            book.Choices.Series is not null || !facts.Book.WasAskedOf(kept!.SeriesId.Source);
    }

    private ExternalId? Here(ExternalId? id) =>
        id is null || id.Source == _source.Name ? id : _links.Of(id).In(_source.Name);

    /// <summary>The source's records of every series that these books name, by title or by id.</summary>
    private Knowledge Held(List<BookFacts> books, List<BookClues> clues)
    {
        var known = new Knowledge { HasCovers = _source.Traits.HasCovers };
        if (_source.Traits.IsLocal)
        {
            return known;
        }

        var source = _source.Name;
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
        var series = _catalog
            .SeriesRecords.Where(record =>
                record.Source == source
                && !record.IsGone
                && (titles.Contains(record.TitleKey) || ids.Contains(record.Id))
            )
            .Select(record => record.Series)
            .ToList();
        var seriesIds = series.ConvertAll(each => each.Id);
        var issues = _catalog
            .IssueRecords.Where(record => seriesIds.Contains(record.SeriesId))
            .Select(record => new { record.Listed, record.IsGone })
            .ToList();
        known.Learn(series, issues.Select(issue => issue.Listed));
        issues.FindAll(issue => issue.IsGone).ForEach(issue => known.LearnGone(issue.Listed.Id));
        return known;
    }
}
