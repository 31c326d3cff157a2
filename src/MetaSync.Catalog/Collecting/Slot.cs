using MetaSync.Catalog.Storage;
using MetaSync.Core.Lists;
using MetaSync.Core.Reading;
using MetaSync.Core.Values;

namespace MetaSync.Catalog.Collecting;

/// <summary>The names are shown, so they never change.</summary>
public enum SlotState
{
    Missing,
    Owned,
    Read,
}

/// <summary>One place in a run or a list, with what the user has of it.</summary>
/// <param name="Book">Null where no readable file is that issue.</param>
public sealed record Slot(ListEntry Entry, BookRow? Book)
{
    public bool IsRead { get; init; }

    public bool IsInPrint { get; init; }

    public bool IsWished { get; init; }

    /// <summary>Whether its number is a volume's.</summary>
    public bool IsVolume { get; init; }

    /// <summary>Where the user is, in a book that is begun and not finished.</summary>
    public PageProgress? Progress { get; init; }

    /// <summary>When it was last read, or read in.</summary>
    public DateTimeOffset? TouchedAt { get; init; }

    public PartialDate? StoreDate { get; init; }

    /// <summary>How many different books fit its name equally well, so that none was taken.</summary>
    public int Rivals { get; init; }

    public bool IsOwned => Book is not null || IsInPrint;

    public SlotState State =>
        IsRead ? SlotState.Read
        : IsOwned ? SlotState.Owned
        : SlotState.Missing;

    /// <summary>The day that it goes on sale, or else the first that its cover's date can mean.</summary>
    public DateOnly? OnSale =>
        (StoreDate ?? Entry.CoverDate) is { } date ? new(date.Year, date.Month ?? 1, date.Day ?? 1) : null;

    public string Label =>
        IsVolume ? $"{Entry with { Number = null }} v{Entry.Number}"
        : Entry is { Series: null, Ids: [] } && Book is not null ? Book.Label()
        : $"{Entry}";

    /// <summary>Whole numbers that follow each other become a range: <c>1-3, 7, 12.1</c>.</summary>
    public static string Numbers(IEnumerable<Slot> slots)
    {
        var ranges = new List<(Slot First, Slot Last)>();
        foreach (var slot in slots)
        {
            if (
                ranges is [.., var (first, last)]
                && last.IsVolume == slot.IsVolume
                && slot.Entry.Number?.Whole - last.Entry.Number?.Whole is 1
            )
            {
                ranges[^1] = (first, slot);
            }
            else
            {
                ranges.Add((slot, slot));
            }
        }

        return string.Join(
            ", ",
            ranges.Select(range =>
                $"{(range.First.IsVolume ? "v" : "")}{range.First.Entry.Number}"
                + $"{(range.Last == range.First ? "" : $"-{range.Last.Entry.Number}")}"
            )
        );
    }
}

/// <summary>A run or a reading list, in reading order.</summary>
public sealed record Sequence(string Name, IReadOnlyList<Slot> Slots)
{
    /// <summary>For a list.</summary>
    public long? ListId { get; init; }

    /// <summary>For a run that is identified.</summary>
    public ExternalId? SeriesId { get; init; }

    /// <summary>True where the catalog may hold only part of the series' issue list.</summary>
    public bool MayBePartial { get; init; }

    public int Owned => Slots.Count(slot => slot.IsOwned);

    public int Read => Slots.Count(slot => slot.IsRead);

    public int Missing => Slots.Count(slot => slot.State is SlotState.Missing);

    public DateTimeOffset? TouchedAt => Slots.Max(slot => slot.TouchedAt);

    /// <summary>
    /// The book that is open; else the first unread one after the latest read; else one that was skipped and is at
    /// hand. Null for a sequence that is not begun, or has nothing left that is on sale.
    /// </summary>
    public Slot? Next(DateOnly today)
    {
        var begun = Slots.Index().Where(each => each.Item.IsRead || each.Item.Progress is not null).ToList();
        if (begun.Count == 0)
        {
            return null;
        }

        var latest = begun.MaxBy(each => (each.Item.TouchedAt, each.Index)).Index;
        return Slots.Where(slot => slot.Progress is not null).MaxBy(slot => slot.TouchedAt)
            ?? Slots.Skip(latest).FirstOrDefault(slot => !slot.IsRead && (slot.IsOwned || !(slot.OnSale > today)))
            ?? Slots.FirstOrDefault(slot => slot is { IsRead: false, IsOwned: true });
    }
}
