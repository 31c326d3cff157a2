using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>What one request to a database brought.</summary>
public sealed record Answer(IReadOnlyList<SourceSeries> Series, IReadOnlyList<SourceIssue> Issues)
{
    public static Answer None { get; } = new([], []);

    public IReadOnlyList<SourceSubject> Subjects
    {
        get;
        init => field = value ?? [];
    } = [];

    /// <summary>Records that the database was asked for by their own ids, and no longer has.</summary>
    public IReadOnlyList<ExternalId> Gone
    {
        get;
        init => field = value ?? [];
    } = [];

    /// <summary>The rows on all pages together.</summary>
    public int Total { get; init; }

    public bool HasMore { get; init; }

    /// <summary>The time by the database's own clock, if it said.</summary>
    public DateTimeOffset? ServedAt { get; init; }

    /// <summary>Several answers as one, which is as old as the first.</summary>
    public static Answer Of(IReadOnlyList<Answer> answers) =>
        new([.. answers.SelectMany(answer => answer.Series)], [.. answers.SelectMany(answer => answer.Issues)])
        {
            Subjects = [.. answers.SelectMany(answer => answer.Subjects)],
            Gone = [.. answers.SelectMany(answer => answer.Gone)],
            ServedAt = answers.Min(answer => answer.ServedAt),
        };
}
