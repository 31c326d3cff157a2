using MetaSync.Core.Sources;
using MetaSync.Core.Values;
using MetaSync.Testing.ComicVine;

namespace MetaSync.Tests.Sources.ComicVine;

public sealed class ComicVineGatewayTests : ComicVineTest
{
    [Fact]
    public async Task Issues_are_found_with_their_volumes_and_a_missing_id_is_gone()
    {
        var volume = Vine.Data.AddRun("Tin Harbor", 1984, 3);

        var found = await Gateway().FindAsync([Id($"{volume[2].Id}"), Id("404"), Id("series:405")], Token);

        Assert.Equal("2", $"{Assert.Single(found.Issues).Number}");
        Assert.Equal((1984, "Lantern Press"), (Assert.Single(found.Series).YearBegan, found.Series[0].Publisher));
        Assert.Equal([Id("series:405"), Id("404")], found.Gone);
        Assert.Equal(2, Vine.Requests.Count);
    }

    [Theory]
    [InlineData("creator", "person")]
    [InlineData("character", "character")]
    [InlineData("team", "team")]
    [InlineData("arc", "story_arc")]
    [InlineData("publisher", "publisher")]
    public async Task A_subject_is_found_by_its_id(string kind, string resource)
    {
        var id = Id($"{kind}:{Vine.Data.IdOf(resource, "Lantern")}");

        var found = await Gateway().FindAsync([id, Id($"{kind}:404")], Token);

        Assert.Equal((id, "Lantern"), (Assert.Single(found.Subjects).Id, found.Subjects[0].Name));
        Assert.Equal([Id($"{kind}:404")], found.Gone);
    }

    [Fact]
    public async Task A_publishers_volumes_and_their_issues_come_in_pooled_requests()
    {
        Enumerable.Range(1, 60).ToList().ForEach(number => Vine.Data.AddRun($"Tin Harbor {number}", 1984, 2));
        Vine.Data.AddRun("Salt Choir", 2021, 2).Publisher = "Image";
        var publisher = Id($"publisher:{Vine.Data.IdOf("publisher", "Lantern Press")}");

        var series = (await All(Gateway().SeriesOfAsync(publisher, Token))).Series;
        var issues = (await All(Gateway().IssuesOfAsync(series, Token))).Issues;

        Assert.Equal((60, 120, 4), (series.Count, issues.Count, Vine.Requests.Count));
    }

    [Fact]
    public async Task A_search_gives_the_volumes_with_all_the_words_or_their_issues_of_a_number()
    {
        var half = Vine.Data.AddIssue(Vine.Data.AddRun("Tin Harbor", 1984, 2), "0½", new(1985, 1, 1));
        Vine.Data.AddRun("Tin Harbor Nights", 2011, 2);
        Vine.Data.AddRun("Tin Soldiers", 1984, 2);
        var title = SeriesTitle.From("tin harbor");

        var series = (await All(Gateway().SearchAsync(title, null, null, Token))).Series;
        var issues = (await All(Gateway().SearchAsync(title, IssueNumber.From("0.5"), 1985, Token))).Issues;

        Assert.Equal(["Tin Harbor", "Tin Harbor Nights"], series.Select(each => each.Name));
        Assert.Equal(Id($"{half.Id}"), Assert.Single(issues).Id);
    }

    [Theory]
    [InlineData(false, new[] { "2", "9" })]
    [InlineData(true, new[] { "1", "2", "3", "9" })]
    public async Task Changes_are_the_edits_the_additions_and_the_volumes_that_are_gone(
        bool refusesDates,
        string[] sent
    )
    {
        var (edited, grown, deleted) = (Add("Tin Harbor", 3), Add("Salt Choir", 0), Add("Moth Courier", 1));
        var held = (
            await Gateway().FindAsync([.. Vine.Data.Volumes.Select(each => Id($"series:{each.Id}"))], Token)
        ).Series;
        var since = Clock.GetUtcNow();
        Vine.Data.Save(edited[2]);
        Vine.Data.AddIssue(grown, "9", new(1985, 1, 1));
        Vine.Data.Volumes.Remove(deleted);
        Vine.Intercept = call =>
            refusesDates && call.Query["filter"].Contains("date_") ? ComicVineBodies.Error(104, "Filter Error") : null;

        var changes = await All(Gateway().ChangesAsync(since, held, Token));

        Assert.Equal(sent, changes.Issues.Select(issue => $"{issue.Number}"));
        Assert.Equal([Id($"series:{deleted.Id}")], changes.Gone);

        VineVolume Add(string name, int issues) => Vine.Data.AddRun(name, 1984, issues);
    }

    [Fact]
    public async Task A_filter_that_is_ignored_ends_the_list_at_its_first_page()
    {
        const string others = """{"status_code":1,"number_of_total_results":900000,"results":[{"id":6},{"id":7}]}""";
        Vine.Intercept = _ => new(200, others);

        var error = await Assert.ThrowsAsync<SourceException>(() => Gateway().FindAsync([Id("68")], Token));

        Assert.Equal((SourceTrouble.Failed, 1), (error.Trouble, Vine.Requests.Count));
    }

    private static ExternalId Id(string text) => ExternalId.From($"comicvine:{text}");

    private static async Task<Answer> All(IAsyncEnumerable<Answer> pages) => Answer.Of(await pages.ToListAsync(Token));
}
