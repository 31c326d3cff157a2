using MetaSync.Catalog.Storage;
using MetaSync.Catalog.Storage.Sqlite;
using MetaSync.Core.Metadata;
using MetaSync.Core.Querying;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using Microsoft.EntityFrameworkCore;

namespace MetaSync.Catalog.Showing;

/// <summary>A book's row, terms and ids: all that queries read.</summary>
internal sealed record Projection(BookRow Row, IReadOnlyList<BookTerm> Terms, IReadOnlyList<BookIdentity> Identities)
{
    private const int BooksAtOnce = 500;

    public static Projection Of(BookFacts facts)
    {
        var merged = facts.Merge();
        var shown = merged.Shown;
        var (series, title, publisher) = (
            shown.Text(Field.Series),
            shown.Text(Field.Title),
            shown.Text(Field.Publisher)
        );
        var number = IssueNumber.From(shown.Text(Field.Number));
        var seriesKey = SeriesTitle.From(series)?.Key;
        var row = new BookRow
        {
            Id = facts.Book.Id,
            Path = facts.Path,
            Status = facts.Status,
            Series = series,
            SeriesYear = shown.WholeNumber(Field.SeriesYear),
            Volume = shown.Text(Field.Volume),
            Number = number?.ToString(),
            Year = shown.Year(),
            Title = title,
            Publisher = publisher,
            Pages = facts.Pages,
            Rating = shown.WholeNumber(Field.Rating),
            TaggedSeries = facts.OwnTags.Text(Field.Series),
            TaggedVolume = shown.Text(Field.Number) is null ? null : facts.OwnTags.WholeNumber(Field.Volume),
            Size = facts.File.Size,
            Ids = [.. shown.Ids.Where(id => id.Kind == SourceNames.KindOfBareId(id.Source))],
            Kind = facts.Kind,
            WantsCreditsOf = string.Concat(CreditSources(facts, merged).Distinct().Select(Book.Mark)),
            HasLinkConflict = facts.Records is { Series.NeedsTheUser: true } or { Issue.NeedsTheUser: true },
            Tags = shown.List(Field.Tag),
            ComposedPath = Folding.Compose(facts.Path),
            FoldedPath = Folding.Fold(facts.Path),
            Words = Folding.Fold(string.Join('\n', series, seriesKey, title, publisher, Path.GetFileName(facts.Path))),
            SeriesKey = seriesKey,
            NumberKey = number?.Key,
            NumberPosition = number?.Position,
            VolumePosition = IssueNumber.From(shown.Text(Field.Volume))?.Position,
        };
        return new(
            row,
            [
                .. TermsOf(shown)
                    .Concat(facts.Files.SelectMany(each => TermsOf(each.File)))
                    .Concat(
                        facts
                            .EachFile()
                            .Skip(1)
                            .Select(other => (Field: BookTerm.FileField, Value: Folding.Compose(other.Path)))
                    )
                    .Distinct()
                    .Select(term => new BookTerm
                    {
                        BookId = row.Id,
                        Field = term.Field,
                        Value = term.Value,
                    }),
            ],
            [.. IdentitiesOf(facts)]
        );
    }

    public static void Insert(CatalogContext catalog, IReadOnlyList<Projection> projections)
    {
        catalog.InsertAll([.. projections.Select(projection => projection.Row)]);
        catalog.InsertAll([.. projections.SelectMany(projection => projection.Terms)]);
        catalog.InsertAll([.. projections.SelectMany(projection => projection.Identities)]);
    }

    /// <summary>Saves pending changes, and derives these books' rows anew in the same transaction.</summary>
    public static void Rebuild(CatalogContext catalog, IEnumerable<long> bookIds)
    {
        catalog.SaveChanges();
        var books = bookIds.ToList();
        books.AddRange(
            catalog
                .Books.Where(part =>
                    part.PartOf != null
                    && catalog.Files.Any(file => file.Id == part.PartOf && books.Contains(file.BookId))
                )
                .Select(part => part.Id)
        );
        foreach (var ids in books.Distinct().Chunk(BooksAtOnce))
        {
            catalog.Rows.Where(row => Enumerable.Contains(ids, row.Id)).ExecuteDelete();
            var all = BookLoader.Load(catalog, ids, withRecords: true);
            all.ForEach(facts => facts.Book.TitleKey = facts.TitleKey);
            Insert(catalog, all.ConvertAll(Of));
            FlagReads(catalog, ids);
        }
    }

    /// <summary>Derives <see cref="BookRow.Read"/> alone, which is all that a change of reads can touch.</summary>
    public static void FlagReads(CatalogContext catalog, IReadOnlyCollection<long> books)
    {
        var standing = catalog.Reads.Where(read => read.Standing == ReadStanding.Stands);
        catalog
            .Rows.Where(row => books.Contains(row.Id))
            .ExecuteUpdate(set =>
                set.SetProperty(
                    row => row.Read,
                    row =>
                        standing.Any(read => read.BookId == row.Id)
                        || catalog.Identities.Any(identity =>
                            identity.BookId == row.Id && standing.Any(read => read.IssueId == identity.Id)
                        )
                )
            );
    }

    /// <summary>Any, while none has given credits; and then those that the user prefers for some list.</summary>
    private static IEnumerable<string> CreditSources(BookFacts facts, MergedMetadata merged) =>
        facts.Records is not { Origins: var origins } ? []
        : !Fields.Credits.Any(credit => facts.Said?.List(credit) is [_, ..]) ? origins.Select(origin => origin.Name)
        : merged
            .Edits.Fields.Where(edit => edit.Key.IsList())
            .Select(edit => edit.Value.From)
            .OfType<string>()
            .Concat(facts.Order.Fields.Where(order => order.Key.IsList()).SelectMany(order => order.Value));

    private static IEnumerable<BookIdentity> IdentitiesOf(BookFacts facts) =>
        (facts.Records?.Ids ?? [])
            .Append(facts.Book.IssueId)
            .Append(facts.Book.SeriesId)
            .OfType<ExternalId>()
            .Where(id => !id.IsCode)
            .Distinct()
            .Select(id => new BookIdentity
            {
                BookId = facts.Book.Id,
                Id = id,
                Source = id.Source,
                Kind = id.Kind,
                TaggedOn = facts.Records?.Tagged.Contains(id) is true ? facts.Book.IssueId : null,
            });

    private static IEnumerable<(string Field, string Value)> TermsOf(BookFile file) =>
        new[] { (FileFacts.Type, file.Format?.ToString()), (FileFacts.Problem, file.Problem ?? file.TagProblem) }
            .Where(fact => fact.Item2 is not null)
            .Select(fact => (fact.Item1, Folding.Fold(fact.Item2!)));

    private static IEnumerable<(string Field, string Value)> TermsOf(BookMetadata shown) =>
        shown
            .Values.Where(field => Fields.Searchable.Contains(field.Key))
            .SelectMany(field => field.Value, (field, value) => (field.Key.Name(), Folding.Fold(value)))
            .Concat(
                shown
                    .List(Field.Custom)
                    .Select(entry =>
                        ($"custom.{CustomFields.NameOf(entry)}", Folding.Fold(CustomFields.ValueOf(entry)))
                    )
            )
            .Concat(shown.Ids.Select(id => (BookTerm.IdField, id.ToString())))
            .Distinct();
}
