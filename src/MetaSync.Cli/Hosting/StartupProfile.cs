using System.Diagnostics;
using System.Runtime;

namespace MetaSync.Cli.Hosting;

/// <summary>
/// Has the runtime compile, on another core, what a command needed when it last ran. That takes a third off its start.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    /// <summary>The profile of a longer run is mostly of what a start does not need.</summary>
    private static readonly TimeSpan LongestRun = TimeSpan.FromSeconds(3);

    private readonly Stopwatch _run = Stopwatch.StartNew();
    private readonly string _shared;

    /// <summary>The runtime writes in place, and trusts what it reads, so each process gives it a copy.</summary>
    private readonly string _own;

    public StartupProfile(Home home, string command)
    {
        var folder = Path.Combine(home.Cache, "startup");
        (_shared, _own) = (Path.Combine(folder, command), Path.Combine(folder, $"{command}.{Environment.ProcessId}"));
        Attempt(() =>
        {
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(_own, File.Exists(_shared) ? File.ReadAllBytes(_shared) : []);
            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(_own));
        });
        Attempt(() => File.Delete(_own));
    }

    public void Dispose()
    {
        ProfileOptimization.StartProfile(null);
        if (_run.Elapsed < LongestRun)
        {
            Attempt(() => File.Move(_own, _shared, overwrite: true));
        }

        Attempt(() => File.Delete(_own));
    }

    private static void Attempt(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // With a cache that is full or closed, the command merely starts slower.
        }
    }
}
