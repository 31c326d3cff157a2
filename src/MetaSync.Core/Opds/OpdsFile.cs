using System.Collections.Immutable;

namespace MetaSync.Core.Opds;

/// <summary>Why a file cannot simply be downloaded, the most telling reason first.</summary>
public enum Obstacle
{
    Drm,
    Sale,
    Loan,
    Indirect,
    Sample,
    UnknownFormat,
}

/// <summary>One way to get a book.</summary>
/// <param name="Format">One of <see cref="Formats"/>, unless there is an obstacle.</param>
public sealed record OpdsFile(Uri Address, string? Format, Obstacle? Obstacle)
{
    /// <summary>The extensions that a book is saved under, the best first. A feed can choose no other.</summary>
    public static ImmutableArray<string> Formats { get; } =
    [.. "cbz epub cbr cb7 cbt pdf kepub azw3 mobi fb2 fb2.zip djvu rtf txt".Split(' ')];
}
