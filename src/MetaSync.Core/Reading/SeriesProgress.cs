using MetaSync.Core.Values;

namespace MetaSync.Core.Reading;

public enum SeriesStanding
{
    /// <summary>Not on the list, planned, paused or dropped.</summary>
    Idle,
    Reading,
    Rereading,
    Completed,
}

/// <summary>A book that was read, as far as it tells how far its reader is in the series.</summary>
public sealed record Instalment(IssueNumber? Chapter, IssueNumber? Volume, DateOnly? ReadOn);

/// <summary>How far a tracker has its user in one series.</summary>
public sealed record SeriesProgress(ExternalId Series, SeriesStanding Standing, int Chapters, int Volumes)
{
    /// <summary>The list entry's own id; null for a series that is not on the list.</summary>
    public int? Key { get; init; }

    /// <summary>Null while the series runs.</summary>
    public int? TotalChapters { get; init; }

    public int? TotalVolumes { get; init; }

    public PartialDate? StartedOn { get; init; }

    public PartialDate? CompletedOn { get; init; }

    /// <summary>
    /// The progress after reading a book, which is never lower. A chapter does not finish the volume that it is in,
    /// and a volume does not say which chapters it holds. Dates that are there stay.
    /// </summary>
    public SeriesProgress After(Instalment book)
    {
        var isOneShot = book is { Chapter: null, Volume: null } && TotalChapters is 1;
        var raised = this with
        {
            Chapters = Raise(Chapters, isOneShot ? IssueNumber.Of(1) : book.Chapter, TotalChapters),
            Volumes = Raise(Volumes, book.Chapter is null ? book.Volume : null, TotalVolumes),
        };
        if (raised == this || Standing is SeriesStanding.Completed)
        {
            return this;
        }

        var day = PartialDate.Create(book.ReadOn?.Year, book.ReadOn?.Month, book.ReadOn?.Day);
        var ends = book is { Chapter: null, Volume: not null }
            ? raised.Volumes == TotalVolumes
            : raised.Chapters == TotalChapters;
        return raised with
        {
            Standing =
                ends ? SeriesStanding.Completed
                : Standing is SeriesStanding.Idle ? SeriesStanding.Reading
                : Standing,
            StartedOn = StartedOn ?? (this is { Chapters: 0, Volumes: 0 } ? day : null),
            CompletedOn = CompletedOn ?? (ends ? day : null),
        };
    }

    /// <summary>A pack counts for its last number, and the extra chapter 12.5 for 12.</summary>
    private static int Raise(int held, IssueNumber? number, int? total) =>
        Math.Max(held, (int)Math.Min(number?.Last ?? 0, total is > 0 ? total.Value : int.MaxValue));
}
