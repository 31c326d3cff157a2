using MetaSync.Formats.Making.Epub;

namespace MetaSync.Formats.Making;

/// <summary>What the making of any book depends on, besides the book.</summary>
public sealed record Press(EpubTemplates Templates, TimeProvider Clock)
{
    /// <summary>The program <c>ebook-convert</c>; null where it is not installed.</summary>
    public string? Calibre { get; init; }
}
