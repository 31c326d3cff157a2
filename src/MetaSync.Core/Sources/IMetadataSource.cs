using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>A database of comics, manga or books. Every method may throw a <see cref="SourceException"/>.</summary>
public interface IMetadataSource
{
    /// <summary>One of <see cref="SourceNames"/>.</summary>
    string Name { get; }

    SourceTraits Traits { get; }

    /// <summary>
    /// Whether <see cref="FindAsync"/> can look an id up, be it this database's, another's or a barcode.
    /// </summary>
    bool Knows(ExternalId id);

    /// <summary>
    /// Asks, as cheaply as this database allows, until the books are settled or nothing more can help.
    /// </summary>
    /// <param name="titles">At most <see cref="SourceTraits.TitlesAtOnce"/>, which may share requests.</param>
    Task InvestigateAsync(IReadOnlyList<Investigation> titles, CancellationToken token);

    /// <summary>
    /// The records that some ids name, each issue with its series. An id that is not a record's own (another
    /// database's, a barcode, a variant's, or one that was merged into it) is among the links of each record that
    /// it finds. An id that names nothing is passed over.
    /// </summary>
    /// <param name="ids">At most <see cref="SourceTraits.IdsAtOnce"/>, all of which it <see cref="Knows"/>.</param>
    Task<Answer> FindAsync(IReadOnlyList<ExternalId> ids, CancellationToken token);

    /// <summary>This database's own records with all their details, where those cost more than finding them.</summary>
    /// <param name="ids">At most <see cref="SourceTraits.DetailsAtOnce"/>.</param>
    Task<Answer> DescribeAsync(IReadOnlyList<ExternalId> ids, CancellationToken token) => FindAsync(ids, token);

    /// <summary>The series with these words in their title or, given a number, their issues of that number.</summary>
    /// <param name="year">A series' first year, or an issue's cover year.</param>
    IAsyncEnumerable<Answer> SearchAsync(SeriesTitle title, IssueNumber? number, int? year, CancellationToken token);

    /// <summary>
    /// The series and issues edited after a time: at least those of the series held, and maybe others. Nothing, from
    /// a database that cannot tell cheaply.
    /// </summary>
    IAsyncEnumerable<Answer> ChangesAsync(
        DateTimeOffset since,
        IReadOnlyList<SourceSeries> held,
        CancellationToken token
    ) => AsyncEnumerable.Empty<Answer>();

    /// <summary>Asks one small question, to learn whether the database answers and takes the credentials.</summary>
    Task CheckAsync(CancellationToken token);
}

/// <summary>A database that lists the issues of its series.</summary>
public interface IIssueSource : IMetadataSource
{
    /// <summary>
    /// Every issue of some of its own series, variants left out, pooled into as few requests as can be.
    /// </summary>
    IAsyncEnumerable<Answer> IssuesOfAsync(IReadOnlyList<SourceSeries> series, CancellationToken token);

    /// <summary>Every series of one of its own publishers.</summary>
    IAsyncEnumerable<Answer> SeriesOfAsync(ExternalId publisher, CancellationToken token);
}
