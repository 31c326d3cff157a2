using System.Text;
using MetaSync.Core;

namespace MetaSync.Sources.Gcd.Dump;

/// <summary>The user's dump, as it was at one moment. Another size or time is another dump.</summary>
internal sealed record DumpFile(string Path, long Size, DateTimeOffset Modified)
{
    public const string HowToGet = "Download the SQLite dump from https://www.comics.org/download/, unzip it";

    private const int HeadLength = 512;

    /// <summary>Immutable, so that SQLite takes no lock on it and puts no journal beside it.</summary>
    public string Address => $"{Sql.Address(Path)}?mode=ro&immutable=1";

    /// <exception cref="UsageException">There is no such file.</exception>
    public static DumpFile At(string path)
    {
        var named = new FileInfo(path);
        var file = named.LinkTarget is null ? named : named.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
        return file is { Exists: true }
            ? new(path, file.Length, file.LastWriteTimeUtc)
            : throw Refusal(path, Directory.Exists(path) ? "it is a folder" : "there is no such file", HowToGet);
    }

    /// <exception cref="UsageException">It is one of the things that people have in a dump's place.</exception>
    public void EnsureSqlite()
    {
        var head = Head();
        if (head.StartsWith("SQLite format 3\0", StringComparison.Ordinal))
        {
            return;
        }

        throw head switch
        {
            ['P', 'K', ..] => Refusal("it is still zipped", "Unzip it"),
            _ when head.Contains("MySQL dump") || head.Contains("MariaDB dump") || head.Contains("CREATE TABLE") =>
                Refusal("it is the MySQL dump, which is text", HowToGet),
            _ => Refusal("it is no SQLite database", HowToGet),
        };
    }

    public UsageException Refusal(string problem, string remedy, Exception? cause = null) =>
        Refusal(Path, problem, remedy, cause);

    private static UsageException Refusal(string path, string problem, string remedy, Exception? cause = null) =>
        new($"{path}: {problem}. {remedy}, and set Sources:Gcd:DumpPath to the .db file.", cause);

    private string Head()
    {
        try
        {
            using var file = new FileStream(Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var head = new byte[HeadLength];
            return Encoding.Latin1.GetString(head, 0, file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal($"it cannot be read ({error.Message.TrimEnd('.')})", "Make it readable", error);
        }
    }
}
