using System.Net;
using System.Text.RegularExpressions;
using MetaSync.Clients.MangaUpdates;
using MetaSync.Core.Matching.Manga;
using MetaSync.Core.Metadata;
using MetaSync.Core.Sources;
using MetaSync.Core.Text;
using MetaSync.Core.Values;
using MetaSync.Sources.Manga;

namespace MetaSync.Sources.MangaUpdates;

/// <summary>MangaUpdates' wire types in, Core's values out. A record with no id or no title is null.</summary>
internal static partial class MangaUpdatesRecords
{
    public static SourceSeries? ToRow(SearchHit hit) => Described(hit.Record, [hit.HitTitle]);

    public static SourceSeries? ToSeries(SeriesRecord? record)
    {
        if (record is null || Described(record, record.Associated.Select(other => other.Title)) is not { } series)
        {
            return null;
        }

        // Each edition has a line, and the story may go on in another than the first.
        var status = Summaries.PlainText(record.Status) ?? "";
        var isComplete = Complete().IsMatch(status) && !Unfinished().IsMatch(status);
        return series with
        {
            Format =
                isComplete && series.Format is MangaFormats.Manga && OneShot().IsMatch(status)
                    ? MangaFormats.OneShot
                    : series.Format,
            IssueCount = isComplete ? Highest(Volumes(), status) : null,
            ChapterCount = isComplete ? Highest(Chapters(), status) : null,
            HasEnded = status is "" ? null : isComplete,
            Body = record.ToJson(),
        };
    }

    private static SourceSeries? Described(SeriesRecord? record, IEnumerable<string?> otherTitles)
    {
        if (record is not { SeriesId: > 0 } || WebUtility.HtmlDecode(record.Title)?.Trim() is not [_, ..] title)
        {
            return null;
        }

        var slug = SeriesSlug.Of(record.SeriesId);
        var name = Qualifier().Replace(title, "");
        return new(ExternalId.Create(SourceNames.MangaUpdates, IdKind.Series, slug)!, name)
        {
            YearBegan = PartialDate.From(record.Year)?.Year,
            Format = Format(record.Type, title),
            OtherNames = otherTitles.Select(WebUtility.HtmlDecode).Prepend(title).Besides(name),
            Metadata = new MetadataBuilder()
                .Add(Field.Summary, Summaries.PlainText(record.Description))
                .Add(Field.Writer, People(record, "Author"))
                .Add(Field.Penciller, People(record, "Artist"))
                .Add(Field.Genre, record.Genres.Select(each => WebUtility.HtmlDecode(each.Genre)))
                .Add(Field.Web, $"https://www.mangaupdates.com/series/{slug}")
                .Build(),
        };
    }

    private static string Format(string? type, string title) =>
        type switch
        {
            _ when title.EndsWith(" (Novel)", StringComparison.Ordinal) => MangaFormats.Novel,
            "Novel" => MangaFormats.Novel,
            "Doujinshi" => MangaFormats.Doujinshi,
            "Artbook" => MangaFormats.Artbook,
            "Manhwa" => MangaFormats.Manhwa,
            "Manhua" => MangaFormats.Manhua,
            _ => MangaFormats.Manga,
        };

    private static IEnumerable<string?> People(SeriesRecord record, string role) =>
        record.Authors.Where(author => author.Type == role).Select(author => WebUtility.HtmlDecode(author.Name));

    private static int? Highest(Regex counts, string status) =>
        counts.Matches(status).Max(count => count.Groups["count"].Value.AsInteger());

    /// <summary>
    /// What tells a series from its namesakes: <c>(Novel)</c>, or an author as in <c>(URASAWA Naoki)</c>.
    /// </summary>
    [GeneratedRegex(@"(?<=\S) \((?:Novel|[A-Z]{2,} [A-Z][a-z]+)\)$")]
    private static partial Regex Qualifier();

    [GeneratedRegex(@"\bComplete", RegexOptions.IgnoreCase)]
    private static partial Regex Complete();

    [GeneratedRegex("Ongoing|Hiatus", RegexOptions.IgnoreCase)]
    private static partial Regex Unfinished();

    [GeneratedRegex("^One[ -]?shot", RegexOptions.IgnoreCase)]
    private static partial Regex OneShot();

    [GeneratedRegex(@"\b(?<count>[1-9][0-9]*) Volumes?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Volumes();

    [GeneratedRegex(@"\b(?<count>[1-9][0-9]*) Chapters?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Chapters();
}
