namespace MetaSync.Testing;

/// <summary>Real data that is not ours to commit, in the folder that <c>METASYNC_CORPUS</c> names.</summary>
public static class Corpus
{
    public const string Absent = "METASYNC_CORPUS does not name the folder of real data.";

    private static readonly string? Folder = Environment.GetEnvironmentVariable("METASYNC_CORPUS");

    public static bool IsPresent => Directory.Exists(Folder);

    public static string PathOf(string relative) =>
        Path.GetFullPath(Path.Combine(Folder ?? throw new InvalidOperationException(Absent), relative));

    /// <summary>The rows of a table with tabs and a header, by column name.</summary>
    public static List<Dictionary<string, string>> Table(string relative)
    {
        var lines = File.ReadAllLines(PathOf(relative));
        var header = lines[0].Split('\t');
        return [.. lines.Skip(1).Select(line => header.Zip(line.Split('\t')).ToDictionary())];
    }

    /// <summary>Copies of the real books, which may be changed.</summary>
    public static void CopyFiles(string folder)
    {
        foreach (var file in Directory.GetFiles(PathOf("files"), "*", SearchOption.AllDirectories))
        {
            var copy = new FileInfo(Path.Combine(folder, Path.GetRelativePath(PathOf("files"), file)));
            copy.Directory!.Create();
            File.WriteAllBytes(copy.FullName, File.ReadAllBytes(file));
        }
    }
}
