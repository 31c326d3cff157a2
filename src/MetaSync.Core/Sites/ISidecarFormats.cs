using MetaSync.Core.Metadata;

namespace MetaSync.Core.Sites;

/// <summary>The JSON sidecars that providers describe.</summary>
public interface ISidecarFormats
{
    /// <summary>The names that they have inside an archive or a folder of images.</summary>
    IReadOnlyList<string> Names { get; }

    /// <summary>Changes when the descriptions do, so that files are read anew.</summary>
    string Stamp { get; }

    /// <param name="name">One of <see cref="Names"/>; or null for a file beside a book, which any may describe.</param>
    /// <param name="warn">Takes a clause about a field that is left out.</param>
    /// <exception cref="FormatException">It is no JSON. The message is the cause alone.</exception>
    BookMetadata Read(string? name, byte[] content, Action<string> warn);
}
