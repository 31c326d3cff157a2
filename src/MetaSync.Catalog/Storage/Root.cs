namespace MetaSync.Catalog.Storage;

public enum LibraryKind
{
    Comics,
    Manga,
    Books,
}

/// <summary>A library folder.</summary>
public sealed class Root
{
    public long Id { get; internal set; }

    /// <summary>Absolute, with no separator at its end.</summary>
    public string Path { get; internal set; } = "";

    public LibraryKind Kind { get; internal set; }

    /// <summary>The language of books that state none.</summary>
    public string? Language { get; internal set; }

    public bool IsReadOnly { get; internal set; }

    /// <summary>True for a folder that books were merely saved in. Nothing else in it is looked at.</summary>
    public bool HoldsOnlyDownloads { get; internal set; }

    /// <summary>Glob patterns. One without a slash applies at any depth.</summary>
    public IReadOnlyList<string> Exclusions { get; internal set; } = [];

    internal string Absolute(string relative) =>
        System.IO.Path.Join(Path, relative.Replace('/', System.IO.Path.DirectorySeparatorChar));
}
