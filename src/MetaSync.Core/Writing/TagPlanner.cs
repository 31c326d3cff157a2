using MetaSync.Core.Editing;
using MetaSync.Core.Metadata;
using MetaSync.Core.Text;
using MetaSync.Core.Values;

namespace MetaSync.Core.Writing;

/// <summary>All that bears on what is written into one book.</summary>
/// <param name="Own">The tags that the file had before we wrote any.</param>
/// <param name="Source">What the database says.</param>
/// <param name="Fallback">What the sidecar and the name say for certain.</param>
/// <param name="Managed">
/// Fields that we have overwritten before, whose value in the file is therefore not its own.
/// </param>
public sealed record TagInputs(
    Edits Edits,
    BookMetadata Own,
    BookMetadata Source,
    BookMetadata Fallback,
    IReadOnlyList<Field> Managed
);

/// <summary>
/// Decides a book's tags: the user's edits, then what the file said of itself, then the database, then the name. What
/// we wrote before is no input, so a corrected match leaves nothing of the wrong one.
/// </summary>
public static class TagPlanner
{
    private static readonly Field[] CatalogOnly = [Field.Rating, Field.Category, Field.Circle, Field.Custom];

    public static TagRequest Plan(TagInputs book, WriteOptions options, Conventions conventions)
    {
        var source =
            conventions.SeriesSpelling is { } spelling && !options.Replace && book.Source.Text(Field.Series) is not null
                ? book.Source.With(Field.Series, [spelling])
                : book.Source;
        var ids = source
            .Ids.Concat(book.Own.Ids)
            .Concat(book.Fallback.Ids)
            .DistinctBy(id => (id.Source, id.Kind))
            .ToList();
        var merged = BookMetadata.Combine([book.Own, source, book.Fallback]) with { Ids = ids };
        var edited = book.Edits.Over(merged.With(Field.Web, Links(book.Own, ids))).Without(CatalogOnly);
        var wanted = edited.With(
            Field.Notes,
            source.Ids.Count > 0 ? IdLine.With(edited.List(Field.Notes), ids) : edited.List(Field.Notes)
        );
        HashSet<Field> kept =
        [
            .. book.Own.Values.Keys.Except(book.Edits.Fields.Keys).Except(book.Managed).Where(IsUnchanged),
        ];
        return new(wanted, ForComicInfo(wanted, book, options.Profile, conventions), kept);

        bool IsUnchanged(Field field) => book.Own.List(field).SequenceEqual(wanted.List(field));
    }

    /// <summary>The file's own tags, less those that the database is to replace.</summary>
    public static BookMetadata Replaced(BookMetadata own, BookMetadata source) =>
        own.Without([.. source.Values.Keys.Except([Field.Web])]);

    /// <summary>Comic Vine's link goes first, since Kavita takes an id from the first alone.</summary>
    private static List<string> Links(BookMetadata own, List<ExternalId> ids)
    {
        var linked = own.List(Field.Web).SelectMany(EmbeddedIds.InText);
        var missing = ids.Except(linked)
            .Select(id => (id.Source, Link: EmbeddedIds.LinkTo(id)))
            .Where(each => each.Link is not null)
            .ToLookup(each => each.Source is SourceNames.ComicVine, each => each.Link!);
        return [.. missing[true], .. own.List(Field.Web), .. missing[false]];
    }

    private static BookMetadata ForComicInfo(
        BookMetadata wanted,
        TagInputs book,
        ReaderProfile profile,
        Conventions conventions
    )
    {
        var volume = IssueNumber.From(wanted.Text(Field.Volume));
        var isOurs = (Field field) => book.Own.Text(field) is null && !book.Edits.Fields.ContainsKey(field);

        // Kavita makes an annual or a collection a special, with no number.
        var bent = profile is ReaderProfile.Kavita && isOurs(Field.Format) ? wanted.Without(Field.Format) : wanted;
        if (wanted.Text(Field.Number) is null && volume is not null && isOurs(Field.Number))
        {
            // The volume is the book's own. To Komga it would name the run, and it orders books by number.
            var asNumber = profile is ReaderProfile.Komga || volume.Whole is null;
            return asNumber
                ? bent.With(Field.Number, [$"{volume}"]).Without(isOurs(Field.Volume) ? [Field.Volume] : [])
                : bent;
        }

        var asYear = profile is not ReaderProfile.Auto || conventions.VolumeIsYear;
        return asYear && isOurs(Field.Volume)
            ? bent.With(Field.Volume, wanted.WholeNumber(Field.SeriesYear) is { } began ? [began.AsText()] : [])
            : bent;
    }
}
