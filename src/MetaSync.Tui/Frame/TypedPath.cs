namespace MetaSync.Tui.Frame;

internal static class TypedPath
{
    /// <summary>A path as people type or paste it.</summary>
    public static string Full(string typed) =>
        typed.Trim().Trim('"', '\'') is var path && path is ['~', .. ([] or ['/' or '\\', ..]) and var rest]
            ? Path.GetFullPath(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + rest)
            : Path.GetFullPath(path is "" ? "." : path);
}
