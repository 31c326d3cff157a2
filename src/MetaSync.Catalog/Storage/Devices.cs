namespace MetaSync.Catalog.Storage;

/// <summary>
/// A name by which a device may know a book. None is forgotten, since a device keeps the copy that it has.
/// </summary>
internal sealed class DocumentKey
{
    public string Key { get; set; } = "";

    public long BookId { get; set; }
}

/// <summary>Where KOReader last was in a document, in its own words.</summary>
public sealed record DevicePosition(
    string Document,
    string Progress,
    double Percentage,
    string Device,
    string DeviceId,
    DateTimeOffset At
)
{
    /// <summary>Whether it is yet to reach a book, since none was known by its document.</summary>
    internal bool IsWaiting { get; init; }
}
