using System.Diagnostics;

namespace MetaSync.Testing.Sites;

/// <summary>The programs and processes of the machine that the tests run on.</summary>
public static class Machine
{
    /// <summary>Chromium looks up Google's hosts at every start, whatever else it is told.</summary>
    public const string LoopbackOnlyRule = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";

    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

    /// <summary>Those that have a text in their command lines. It needs Linux.</summary>
    public static List<int> ProcessesWith(string text) =>
        [
            .. Process
                .GetProcesses()
                .Select(process => process.Id)
                .Where(id => Read(id, "cmdline").Contains(text, StringComparison.Ordinal)),
        ];

    /// <summary>Empty for a process that has ended.</summary>
    public static string Read(int process, string file)
    {
        try
        {
            return File.ReadAllText($"/proc/{process}/{file}");
        }
        catch (IOException)
        {
            return "";
        }
    }
}
