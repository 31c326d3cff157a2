using MetaSync.Core.Matching;
using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>A database of comics. Every method may throw a <see cref="SourceException"/>.</summary>
public interface IMetadataSource
{
    /// <summary>One of <see cref="SourceNames"/>.</summary>
    string Name { get; }

    /// <summary>
    /// Asks, as cheaply as this database allows, until the books are settled or nothing more can help.
    /// </summary>
    Task InvestigateAsync(Investigation investigation, CancellationToken token);

    /// <summary>
    /// The issue or series that an id names, be it this database's or another's. This database's own ids come with
    /// their details. The answer is empty where there is no such record.
    /// </summary>
    Task<Answer> FindAsync(ExternalId id, CancellationToken token);

    /// <summary>The series with these words in their title or, given a number, their issues of that number.</summary>
    IAsyncEnumerable<Answer> SearchAsync(SeriesTitle title, IssueNumber? number, int? year, CancellationToken token);

    /// <summary>
    /// The series and issues edited after a time: at least those of the series held, and maybe others.
    /// </summary>
    IAsyncEnumerable<Answer> ChangesAsync(
        DateTimeOffset since,
        IReadOnlyCollection<ExternalId> seriesHeld,
        CancellationToken token
    );
}
