using System.Diagnostics;

namespace MetaSync.Tests.Cli;

/// <summary>
/// Real processes, which keep the real time. The stand-in's limits are raised, so that none has to wait.
/// </summary>
public sealed class ProcessTests : IDisposable
{
    private readonly Workbench _bench = new(TimeProvider.System);

    public ProcessTests()
    {
        _bench.Metron.Gate.Burst.Limit = 1000;
        foreach (
            var issue in "Tin Salt Moth"
                .Split(' ')
                .SelectMany(title => _bench.Metron.Data.AddRun(title, 1984, 6).Issues)
        )
        {
            issue.Stories.Add("Ebb");
            _bench.Comic($"{issue.Series.Name} 00{issue.Number} (1984).cbz", issue.Cover);
        }
    }

    public void Dispose() => _bench.Dispose();

    [Fact]
    public async Task Two_processes_share_what_is_left_of_the_quota_and_draw_no_429()
    {
        _bench.Metron.Gate.Daily.Limit = 15;

        var outcomes = await Task.WhenAll(Sync(), Sync());

        Assert.All(outcomes, outcome => Assert.True(outcome.Status == 75, outcome.Error));
        Assert.Equal((15, 0), (_bench.Metron.Count(200), _bench.Metron.Count(429)));
    }

    [Fact]
    public async Task A_kill_in_any_stage_costs_only_the_request_that_was_under_way()
    {
        int[] fatal = [1, 4, 12];
        Process running = null;
        _bench.Metron.Intercept = _ =>
        {
            if (fatal.Contains(_bench.Metron.Log.Count))
            {
                running.Kill();
                running.WaitForExit();
            }

            return null;
        };
        for (var kill = 0; kill < fatal.Length; kill++)
        {
            running = _bench.Start(TestHost.Command, "sync", _bench.Library);
            await running.WaitForExitAsync(TestHost.Token);
        }

        Assert.Equal(0, (await Sync()).Status);
        Assert.Equal(18, (await _bench.RunAsync("ls", "title:ebb", "--json")).Json().Count);
        var asked = _bench
            .Metron.Log.Where(exchange => !exchange.Call.Query.ContainsKey("modified_gt"))
            .Select(exchange => $"{exchange.Call}")
            .ToList();
        Assert.InRange(asked.Count - asked.Distinct().Count(), 0, fatal.Length);
    }

    private Task<Outcome> Sync() => _bench.RunProcessAsync(TestHost.Command, "sync", _bench.Library);
}
