using MetaSync.Core.Values;

namespace MetaSync.Core.Sources;

/// <summary>What a database has a record of, for one book.</summary>
public enum Grain
{
    /// <summary>An issue of a series.</summary>
    Issue,

    /// <summary>Only the series. The volume or chapter is the file's own word.</summary>
    Series,

    /// <summary>An edition of a work, which are held as an issue and its series.</summary>
    Edition,
}

/// <summary>When a sync pays for an issue's details.</summary>
public enum DetailPolicy
{
    /// <summary>For every book, since lists say little.</summary>
    Always,

    /// <summary>Last of all, and only for books whose credits no source has given.</summary>
    ForCredits,
    Never,
}

/// <summary>What a database is like, as far as jobs must plan around it.</summary>
public sealed record SourceTraits(Grain Grain)
{
    /// <summary>That of a database's records, which may be held although it is not asked.</summary>
    public static Grain GrainOf(string source) =>
        source is SourceNames.OpenLibrary ? Grain.Edition
        : SourceNames.KindOfBareId(source) is IdKind.Series ? Grain.Series
        : Grain.Issue;

    public int TitlesAtOnce { get; init; } = 1;

    /// <summary>How many ids one request finds.</summary>
    public int IdsAtOnce { get; init; } = 1;

    public int DetailsAtOnce { get; init; } = 1;

    public DetailPolicy Details { get; init; }

    /// <summary>Whether it has covers to compare. If not, the files' are not decoded for it.</summary>
    public bool HasCovers { get; init; }

    /// <summary>Whether a record in full names its ids in other databases.</summary>
    public bool StatesLinks { get; init; }

    /// <summary>Whether it lies on this machine, so that asking is free and works offline.</summary>
    public bool IsLocal { get; init; }
}
