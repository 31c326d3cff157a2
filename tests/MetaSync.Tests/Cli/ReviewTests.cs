namespace MetaSync.Tests.Cli;

public sealed class ReviewTests : BenchTest
{
    private readonly FakeSeries _first;
    private readonly FakeSeries _second;
    private readonly List<string> _run;

    public ReviewTests()
    {
        (_first, _second) = (Data.AddRun("Tin Harbor", 1984, 8), Data.AddRun("Tin Harbor", 1991, 8));
        _run = _first.Issues.ConvertAll(issue => Bench.Comic($"Tin Harbor 00{issue.Number}.cbz"));
    }

    [Fact]
    public async Task One_answer_settles_a_whole_run()
    {
        var outcome = await Review("2");

        await AssertAre(_second.Issues, _run);
        Assert.Contains("Tin Harbor: 8 books", outcome.Out);
        Assert.EndsWith("Nothing is left to review.\n", outcome.Out);
    }

    [Theory]
    [InlineData("l")]
    [InlineData("q")]
    [InlineData("9\nnonsense\nmetron:series:999999")]
    public async Task A_run_that_is_put_off_or_left_unattended_waits_with_its_candidates_and_rejects_none(
        string answers
    )
    {
        await Review(answers);

        var waiting = Assert.Single((await Run("review", "--json")).Json());
        Assert.Equal(
            ["Tin Harbor (1984)", "Tin Harbor (1991)"],
            waiting["candidates"].AsArray().Select(option => (string)option["label"])
        );
        await Review("1");
        await AssertAre(_first.Issues, _run);
    }

    [Fact]
    public async Task The_user_can_search_for_another_series()
    {
        var other = Data.AddRun("Copper Bay", 2001, 8);

        await Review("s copper\n1");

        await AssertAre(other.Issues, _run);
    }

    [Fact]
    public async Task The_user_can_paste_an_id()
    {
        await Review($"https://metron.cloud/series/{_second.Id}/");

        await AssertAre(_second.Issues, _run);
    }

    [Fact]
    public async Task A_wrong_id_is_told_what_it_lacks() => Assert.Contains("Say whose", (await Review("6730")).Error);

    [Fact]
    public async Task The_largest_run_comes_first_and_can_be_ignored()
    {
        var lone = Bench.Comic("a/Tin Harbor 001.cbz");

        await Review("i\n1");

        Assert.Equal(8, (await List("status:ignored")).Count);
        await AssertIs(_first[1], lone);
    }

    private async Task<Outcome> Review(string answers)
    {
        await Identify();
        var outcome = await Bench.RunAsync(["review"], answers, TestHost.Token);
        Assert.Equal(0, outcome.Status);
        return outcome;
    }
}
