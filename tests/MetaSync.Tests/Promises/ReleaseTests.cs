using System.Text.Json.Nodes;
using MetaSync.Testing.Servers;
using MetaSync.Testing.Serving;

namespace MetaSync.Tests.Promises;

/// <summary>What was stored with a release opens, whole, in every later one.</summary>
public sealed class ReleaseTests : BenchTest
{
    public ReleaseTests() => Assert.SkipWhen(OperatingSystem.IsWindows(), "The releases hold Unix paths.");

    public static TheoryData<string> Names => [.. Release.All.Select(release => release.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public Task A_release_shows_all_that_it_showed_and_its_changes_can_still_be_undone(string name) =>
        AssertOpensWhole(Release.All.Single(release => release.Name == name));

    /// <summary><c>scripts/freeze</c> keeps what this makes.</summary>
    [Fact]
    public async Task This_version_can_be_kept_as_a_release()
    {
        var release = new Release(Environment.GetEnvironmentVariable("METASYNC_FREEZE") ?? Bench.PathOf("../release"));
        using (var earlier = new Workbench())
        {
            var tour = new Tour(earlier);
            await tour.TakeAsync();
            release.Freeze(earlier, tour);
        }

        await AssertOpensWhole(release);
    }

    /// <summary>Fields may have been added since.</summary>
    private static void AssertHolds(JsonNode then, JsonNode now, string place)
    {
        switch (then, now)
        {
            case (JsonObject fields, JsonObject present):
                fields.ToList().ForEach(each => AssertHolds(each.Value, present[each.Key], $"{place} {each.Key}"));
                break;
            case (JsonArray items, JsonArray present) when items.Count == present.Count:
                items
                    .Index()
                    .ToList()
                    .ForEach(each => AssertHolds(each.Item, present[each.Index], $"{place}[{each.Index}]"));
                break;
            default:
                Assert.True(JsonNode.DeepEquals(then, now), $"{place} was {then}, and is {now}.");
                break;
        }
    }

    private async Task AssertOpensWhole(Release release)
    {
        release.Thaw(Bench);
        Bench.Use(new KomgaStandIn(Clock, Bench.Library));
        Bench.Variables.Remove("METRON_TOKEN");

        var views = release.Views(Bench);
        foreach (var view in views.Where(view => view.Key is not "export"))
        {
            AssertHolds(ArrayOf(view), ArrayOf(await Tour.RunAsync(Bench, view.Key)), view.Key);
        }

        Bench.Write("../export", string.Join('\n', views["export"].Select(line => line.ToJsonString())));
        Assert.Equal(0, (int)(await Tour.RunAsync(Bench, "restore {bench}/export"))[^1]["planned"]);
        Assert.True((bool)(await Tour.RunAsync(Bench, "status"))[0]["sources"]["metron"]["ready"]);
        await using (var server = await RunningServer.StartAsync(Bench))
        {
            Assert.Equal("7", (string)(await server.GetAsync(Tour.Position))["progress"]);
            Assert.Equal(0.5, (double)(await server.GetAsync("api/books/7"))["frames"]["1"][0]["width"]);
        }

        var batches = (await Tour.RunAsync(Bench, "history")).Count;
        var undos = new List<Outcome>();
        while (undos.Count <= batches && await Bench.RunAsync("undo", "--yes") is { Status: not 2 } undo)
        {
            undos.Add(undo);
        }

        Assert.All(undos, undo => Assert.True(undo.Status == 0, undo.Error));
        Assert.Contains("nothing", (await Run(2, "undo", "--yes")).Error, StringComparison.OrdinalIgnoreCase);
        Assert.Empty(release.Originals.Except(Bench.Snapshot()));

        static JsonArray ArrayOf(IEnumerable<JsonNode> lines) => [.. lines.Select(line => line.DeepClone())];
    }
}
