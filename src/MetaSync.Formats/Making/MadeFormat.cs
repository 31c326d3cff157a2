namespace MetaSync.Formats.Making;

/// <summary>What a book can be made as. The names are stored and typed, so they never change.</summary>
public enum MadeFormat
{
    Cbz,
    Pdf,
    Epub,
    Xps,
    Folder,
    Azw3,
    Mobi,
    Html,
    Text,
    Json,
}

public static class MadeFormats
{
    public static string Word(this MadeFormat format) => format.ToString().ToLowerInvariant();

    public static string Extension(this MadeFormat format) =>
        format switch
        {
            MadeFormat.Folder => "",
            MadeFormat.Text => ".txt",
            _ => $".{format.Word()}",
        };

    /// <summary>What a scan finds it to be; null for a format that is no part of a library.</summary>
    public static BookFormat? ReadAs(this MadeFormat format) =>
        format switch
        {
            MadeFormat.Cbz => BookFormat.Zip,
            MadeFormat.Pdf => BookFormat.Pdf,
            MadeFormat.Epub => BookFormat.Epub,
            MadeFormat.Xps => BookFormat.Xps,
            MadeFormat.Folder => BookFormat.Folder,
            _ => null,
        };

    /// <summary>By its name or its extension, in any case; null for none.</summary>
    public static MadeFormat? Find(string word) =>
        word.Trim().TrimStart('.').ToLowerInvariant() switch
        {
            "txt" => MadeFormat.Text,
            "dir" or "images" => MadeFormat.Folder,
            "kindle" => MadeFormat.Azw3,
            var other => Enum.GetValues<MadeFormat>().Cast<MadeFormat?>().FirstOrDefault(each => each?.Word() == other),
        };
}
