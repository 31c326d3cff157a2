using System.Diagnostics;
using System.Security.Cryptography;
using MetaSync.Cli;
using MetaSync.Cli.Hosting;
using MetaSync.Testing.Metron;
using MetaSync.Testing.Sites;
using MetaSync.Testing.Terminals;
using MetaSync.Tui;
using Microsoft.Data.Sqlite;

namespace MetaSync.Testing;

/// <summary>
/// A library, a home and a stand-in for Metron, with the command pointed at them. Other sources are off.
/// </summary>
public sealed class Workbench : IDisposable
{
    private static readonly string[] Sources =
    [
        "ComicVine",
        "Gcd",
        "AniList",
        "MangaDex",
        "MangaUpdates",
        "OpenLibrary",
        "Komga",
        "Kavita",
    ];

    private readonly HashSet<StandIn> _standIns = [];

    public Workbench(TimeProvider? clock = null)
    {
        Clock = clock ?? new LeapingClock();
        Directory.CreateDirectory(Library);
        Variables = new()
        {
            ["METASYNC_HOME"] = Home,
            ["METASYNC_Casting__SsdpAddress"] = "127.0.0.1:9",
            ["METASYNC_Casting__SearchWait"] = "200ms",
            ["METASYNC_Sites__MinInterval"] = "0s",
            ["METASYNC_Browser__Arguments__0"] = Machine.LoopbackOnlyRule,
            ["METASYNC_Browser__Arguments__1"] = "--no-sandbox",
        };
        foreach (var source in Sources)
        {
            Variables[$"METASYNC_Sources__{source}__Enabled"] = "false";
            Variables[$"METASYNC_Sources__{source}__BaseUrl"] = "http://127.0.0.1:9/";
        }

        Metron = Use(new MetronStandIn(Clock));
    }

    public TimeProvider Clock { get; }

    public MetronStandIn Metron { get; }

    public Dictionary<string, string> Variables { get; }

    /// <summary>Whether standard error passes for a terminal.</summary>
    public bool ShowsBars { get; set; }

    /// <summary>Whether standard input passes for a terminal.</summary>
    public bool IsAttended { get; set; }

    /// <summary>Hears each line of standard error as it is written.</summary>
    public Action<string> Hears { get; set; } = _ => { };

    public string Folder { get; } = Directory.CreateTempSubdirectory("metasync-").FullName;

    public string Library => Path.Combine(Folder, "Comics");

    public string Home => Path.Combine(Folder, "home");

    /// <summary>Switches a source on, and points it at a stand-in that lasts as long as the bench.</summary>
    public T Use<T>(T standIn)
        where T : StandIn
    {
        _standIns.Add(standIn);
        Variables.Remove($"METASYNC_Sources__{standIn.Name}__Enabled");
        Variables[$"METASYNC_Sources__{standIn.Name}__BaseUrl"] = standIn.BaseUrl;
        foreach (var (name, value) in standIn.Credentials)
        {
            Variables[name] = value;
        }

        return standIn;
    }

    /// <summary>A site that lasts as long as the bench.</summary>
    public FakeSite NewSite()
    {
        var site = new FakeSite(Clock);
        _standIns.Add(site);
        return site;
    }

    /// <summary>Puts a file among the user's providers.</summary>
    public string Provide(string name, string content) => Write(Path.Combine(Home, "providers", name), content);

    public void SwitchOff(StandIn standIn) => Variables[$"METASYNC_Sources__{standIn.Name}__Enabled"] = "false";

    public string PathOf(string relative) => Path.GetFullPath(Path.Combine(Library, relative));

    /// <summary>Adds a comic whose inner pages are its own.</summary>
    public string Comic(string relative, string? cover = null, int pages = 3, string? comicInfo = null) =>
        Comics.Zip(
            PathOf(relative),
            Comics
                .Pages(cover, relative, pages)
                .Concat(comicInfo is null ? [] : [Comics.Text("ComicInfo.xml", $"<ComicInfo>{comicInfo}</ComicInfo>")])
        );

    public string Write(string relative, string content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative))!);
        File.WriteAllText(PathOf(relative), content);
        return PathOf(relative);
    }

    /// <summary>Every file in the library, hidden ones too, with the hash of its bytes.</summary>
    public SortedDictionary<string, string> Snapshot() =>
        new(
            Directory
                .GetFiles(Library, "*", SearchOption.AllDirectories)
                .ToDictionary(
                    file => Path.GetRelativePath(Library, file).Replace('\\', '/'),
                    file => Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(file)))
                ),
            StringComparer.Ordinal
        );

    /// <summary>Runs the command in this process.</summary>
    public Task<Outcome> RunAsync(params string[] arguments) => RunAsync(arguments, "", CancellationToken.None);

    public Task<Outcome> RunAsync(string[] arguments, string input, CancellationToken token) =>
        RunAsync(arguments, input, around => around, token);

    /// <summary>Runs it as on a terminal, with something else in the place of the terminal UI's loop.</summary>
    public Task<Outcome> RunWithTuiAsync(string[] arguments, Action<ITuiHost, CancellationToken> show) =>
        RunAsync(
            arguments,
            "",
            around => around with { InputIsTerminal = true, Width = 80, ShowTui = show },
            CancellationToken.None
        );

    /// <summary>Starts the command as a process of its own, which keeps the real time.</summary>
    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            RedirectStandardInput = true,
        };
        foreach (
            var inherited in start
                .Environment.Keys.Where(name =>
                    name.Split('_')[0]
                        is "METASYNC"
                            or "METRON"
                            or "COMICVINE"
                            or "GCD"
                            or "ANILIST"
                            or "KOMGA"
                            or "KAVITA"
                            or HeadlessUi.NoTerminal
                )
                .ToList()
        )
        {
            start.Environment.Remove(inherited);
        }

        foreach (var (name, value) in Variables.Concat(LoopbackOnly.Variables()))
        {
            start.Environment[name] = value;
        }

        return Process.Start(start)!;
    }

    public async Task<Outcome> RunProcessAsync(string program, params string[] arguments)
    {
        using var process = Start(program, arguments);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new(process.ExitCode, await output, await error);
    }

    public void Dispose()
    {
        _standIns.ToList().ForEach(standIn => standIn.Dispose());
        if (OperatingSystem.IsWindows())
        {
            SqliteConnection.ClearAllPools();
        }

        Directory.Delete(Folder, recursive: true);
    }

    private async Task<Outcome> RunAsync(
        string[] arguments,
        string input,
        Func<Surroundings, Surroundings> change,
        CancellationToken token
    )
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new HeardWriter(Hears) { NewLine = "\n" };
        var around = new Surroundings(new StringReader(input), output, error, Variables)
        {
            Clock = Clock,
            ErrorIsTerminal = ShowsBars,
            InputIsTerminal = IsAttended,
        };
        return new(await App.RunAsync(arguments, change(around), token), output.ToString(), error.ToString());
    }

    private sealed class HeardWriter(Action<string> hears) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            base.WriteLine(value);
            hears(value ?? "");
        }
    }
}
